import { type Dictionary, kindOf } from '@selfsame/core/internal/kinds'

/** The part of `value` under `key`, or `undefined`. What plain data inherits, such as `constructor`, is no part. */
export function partAt(value: unknown, key: unknown): unknown {
  const kind = kindOf(value)
  if (kind === 'map') return (value as Map<unknown, unknown>).get(key)
  if (kind === 'primitive') return undefined
  const isPlain = kind === 'object' || kind === 'array'
  if (isPlain && !Object.hasOwn(value as object, key as PropertyKey)) return undefined
  return (value as Dictionary)[key as PropertyKey]
}

/** Whether what `value` has under `key` is a part of it, and not something that a getter makes. */
export function canFollow(value: unknown, key: unknown): boolean {
  const kind = kindOf(value)
  if (kind === 'map') return true
  if (typeof key === 'object') return false
  if (kind === 'record') return Object.hasOwn(value as object, key as PropertyKey)
  return kind === 'object' || kind === 'array'
}
