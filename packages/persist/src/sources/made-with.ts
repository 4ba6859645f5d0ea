import { keysOf, objectFrom } from '@selfsame/core/internal/parts'
import { freeze } from '@selfsame/records'
import { type Location, TOO_LARGE, partAt } from '@selfsame/selectors/internal'
import { isPlain } from '../text/new-keys.ts'

/** The state that a store or a path had when the store was made. `fallback` fills in what the store did not keep. */
export function madeWith({ root, path }: Location, fallback: unknown): unknown {
  const made = path.reduce(partAt, root.defaults)
  if (made === TOO_LARGE) return fallback
  if (path.length) return made === undefined ? fallback : made
  if (!isPlain(made)) return made
  const keys = keysOf(made, 'object')
  const values = keys.map((key) => (made[key] === TOO_LARGE ? partAt(fallback, key) : made[key]))
  return freeze(objectFrom(keys, values, made))
}
