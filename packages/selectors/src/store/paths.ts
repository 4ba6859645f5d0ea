import { ValueError } from '@selfsame/core'
import { type Dictionary, kindOf } from '@selfsame/core/internal'

/** The part of `value` under `key`, or `undefined`. What plain data inherits, such as `constructor`, is no part. */
export function partAt(value: unknown, key: unknown): unknown {
  const kind = kindOf(value)
  if (kind === 'map') return (value as Map<unknown, unknown>).get(key)
  if (kind === 'primitive') return undefined
  const isPlain = kind === 'object' || kind === 'array'
  return isPlain && !Object.hasOwn(value as object, key as PropertyKey)
    ? undefined
    : (value as Dictionary)[key as PropertyKey]
}

/** Puts `value` at a path, of at least one key, in a draft. */
export function writeAt(draft: unknown, path: readonly unknown[], value: unknown): void {
  const parent = path.slice(0, -1).reduce(partAt, draft)
  const key = path.at(-1)
  const kind = kindOf(parent)
  if (kind === 'map') (parent as Map<unknown, unknown>).set(key, value)
  else if (kind === 'object' || kind === 'array' || kind === 'record')
    (parent as Dictionary)[key as PropertyKey] = value
  else {
    const found = kind === 'primitive' ? String(parent) : `a value that has no parts to set`
    throw new ValueError('missing-key', `Cannot write into ${found}`, {
      path: path.map((step) => (kindOf(step) === 'primitive' ? (step as PropertyKey) : '…')),
      advice: kind === 'primitive' ? 'Set its parent first.' : 'Use update() on its parent.',
    })
  }
}
