// A stored state can lack a key of the initial state for two reasons: the user deleted it, or it is new in this
// release. The text lists those of the first kind, so any other takes its initial value.

import { type Dictionary, kindOf } from '@selfsame/core/internal/kinds'
import { objectFrom } from '@selfsame/core/internal/parts'
import { freeze } from '@selfsame/records'

type Path = readonly string[]

export function isPlain(value: unknown): value is Dictionary {
  return kindOf(value) === 'object'
}

/** The paths, through plain objects, that `initial` has and `state` lacks, or would lack once written as JSON. */
export function deletedPaths(initial: unknown, state: unknown, path: Path = []): Path[] {
  if (initial === state || !isPlain(initial) || !isPlain(state)) return []
  return Object.keys(initial).flatMap((key) => {
    const isKept = Object.hasOwn(state, key) && (state[key] !== undefined || initial[key] === undefined)
    return isKept ? deletedPaths(initial[key], state[key], [...path, key]) : [[...path, key]]
  })
}

/** `state`, with the initial value at each path that it lacks and `isNew` accepts. */
export function withNewKeys(
  state: unknown,
  initial: unknown,
  isNew: (path: Path) => boolean,
  path: Path = [],
): unknown {
  if (initial === state || !isPlain(initial) || !isPlain(state)) return state
  const changes = new Map<PropertyKey, unknown>()
  for (const key of Object.keys(initial)) {
    if (Object.hasOwn(state, key)) {
      const part = withNewKeys(state[key], initial[key], isNew, [...path, key])
      if (!Object.is(part, state[key])) changes.set(key, part)
    } else if (isNew([...path, key])) changes.set(key, initial[key])
  }
  if (!changes.size) return state
  const keys = Array.from(new Set([...Reflect.ownKeys(state), ...Array.from(changes.keys())]))
  const values = keys.map((key) => (changes.has(key) ? changes.get(key) : state[key]))
  return freeze(objectFrom(keys, values))
}

/** The test for a path that is not among `deleted`. */
export function notAmong(deleted: readonly Path[]): (path: Path) => boolean {
  const texts = new Set(deleted.map((path) => JSON.stringify(path)))
  return (path) => !texts.has(JSON.stringify(path))
}

/** The function that gives a state the parts of `stored` that a load dropped, and that `initial` does not know. */
export function keeperOfUnknown(
  stored: unknown,
  loaded: unknown,
  initial: unknown,
): ((state: unknown) => unknown) | undefined {
  if (stored === loaded) return undefined
  const unknown = deletedPaths(
    stored,
    withNewKeys(loaded, initial, () => true),
  )
  if (!unknown.length) return undefined
  const isKnown = notAmong(unknown)
  return (state) => withNewKeys(state, stored, (path) => !isKnown(path))
}
