import { ValueError } from '@selfsame/core'
import { type Dictionary, type Kind, kindOf } from '@selfsame/core/internal'
import { Exact, runRecipe } from '@selfsame/records/internal'
import { markHeld } from '../graph/derived-sharing.ts'

type Path = readonly unknown[]

/** The part of `value` under `key`, or `undefined`. What plain data inherits, such as `constructor`, is no part. */
export function partAt(value: unknown, key: unknown): unknown {
  const kind = kindOf(value)
  if (kind === 'map') return (value as Map<unknown, unknown>).get(key)
  if (kind === 'primitive') return undefined
  const isPlain = kind === 'object' || kind === 'array'
  if (isPlain && !Object.hasOwn(value as object, key as PropertyKey)) return undefined
  return (value as Dictionary)[key as PropertyKey]
}

/** Puts `value` at a path, of at least one key, in a draft. */
export function writeAt(draft: unknown, path: Path, value: unknown): void {
  const parent = path.slice(0, -1).reduce(partAt, draft)
  const key = path.at(-1)
  const kind = kindOf(parent)
  if (kind === 'map') (parent as Map<unknown, unknown>).set(key, value)
  else if (hasProperties(kind)) (parent as Dictionary)[key as PropertyKey] = value
  else throw unreachable(parent, path)
}

/** Removes what is at a path, of at least one key, in a draft. A list's later items move up. */
export function deleteAt(draft: unknown, path: Path): void {
  const parent = path.slice(0, -1).reduce(partAt, draft)
  const key = path.at(-1) as PropertyKey
  const kind = kindOf(parent)
  if (kind === 'map') (parent as Map<unknown, unknown>).delete(key)
  else if (kind === 'array' && Number.isInteger(Number(String(key)))) {
    if (Object.hasOwn(parent as object, key)) (parent as unknown[]).splice(Number(key), 1)
  } else if (hasProperties(kind)) delete (parent as Dictionary)[key]
  else if (kind !== 'primitive') throw unreachable(parent, path)
}

/** What to write into a draft so that the result holds this very frozen value. */
export function exactly(part: unknown): unknown {
  return typeof part === 'object' && part !== null ? new Exact(part) : part
}

/** A store's state with this very frozen part at a path. */
export function withPart(state: unknown, path: Path, part: unknown): unknown {
  if (!path.length) return part
  return runRecipe(state, (draft) => writeAt(draft, path, exactly(part)), markHeld).value
}

/** A store's state without what is at a path, of at least one key. */
export function withoutPart(state: unknown, path: Path): unknown {
  return runRecipe(state, (draft) => deleteAt(draft, path), markHeld).value
}

function hasProperties(kind: Kind): boolean {
  return kind === 'object' || kind === 'array' || kind === 'record'
}

function unreachable(parent: unknown, path: Path): ValueError {
  const isMissing = kindOf(parent) === 'primitive'
  const found = isMissing ? String(parent) : 'a value that has no parts to set'
  return new ValueError('missing-key', `Cannot write into ${found}`, {
    path: path.map((step) => (kindOf(step) === 'primitive' ? (step as PropertyKey) : '…')),
    advice: isMissing ? 'Set its parent first.' : 'Use update() on its parent.',
  })
}
