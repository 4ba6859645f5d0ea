import { invalidArgument } from '@selfsame/core/internal/checks'
import type { Dictionary } from '@selfsame/core/internal/kinds'
import { objectFrom } from '@selfsame/core/internal/parts'
import { freeze } from '@selfsame/records'
import { isPlain } from '../text/new-keys.ts'
import type { PersistStoreOptions } from '../types.ts'
import type { Source } from './source.ts'

/** Says whether a top-level key is stored. */
export type KeyTest = (key: PropertyKey) => boolean

export function keyTestOf({ pick, omit }: PersistStoreOptions): KeyTest | undefined {
  const named = pick ?? omit
  if (!named) return undefined
  const keys = new Set<PropertyKey>(named.map((key) => (typeof key === 'number' ? String(key) : key)))
  return (key) => keys.has(key) === !!pick
}

/** The keys of `chosen` that pass the test, and those of `rest` that do not. A state with no keys is left as it is. */
export function combine(isChosen: KeyTest, chosen: unknown, rest: unknown): unknown {
  if (!isPlain(chosen)) return chosen
  const others = isPlain(rest) ? rest : {}
  const ownerOf = (key: PropertyKey): Dictionary => (isChosen(key) ? chosen : others)
  const all = new Set([...Reflect.ownKeys(others), ...Reflect.ownKeys(chosen)])
  const keys = Array.from(all).filter((key) => Object.hasOwn(ownerOf(key), key))
  return freeze(
    objectFrom(
      keys,
      keys.map((key) => ownerOf(key)[key]),
    ),
  )
}

/** The keys of a store that `pick` or `omit` lets through. */
export function someKeysOf(whole: Source, isStored: KeyTest): Source {
  function select(state: unknown): unknown {
    if (isPlain(state) || state === null || state === undefined) return combine(isStored, state, undefined)
    throw invalidArgument('A state that is persisted with pick or omit', 'a plain object', state)
  }
  const complete = (stored: unknown): unknown => combine(isStored, stored, whole.read())
  // A state of the wrong kind is refused at once.
  select(whole.read())

  return {
    ...whole,
    initial: () => select(whole.initial()),
    read: () => select(whole.read()),
    isSame(left, right) {
      if (!isPlain(left) || !isPlain(right)) return Object.is(left, right)
      const keys = Reflect.ownKeys(left)
      const isKept = (key: PropertyKey): boolean =>
        Object.hasOwn(right, key) && Object.is(left[key], right[key])
      return keys.length === Reflect.ownKeys(right).length && keys.every(isKept)
    },
    write: (state, onWritten) => whole.write(complete(state), onWritten),
    complete,
    select,
  }
}
