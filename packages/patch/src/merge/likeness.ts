import type { Dictionary } from '@selfsame/core/internal/kinds'
import { equals } from '@selfsame/equality'
import { commonKindOf, containerKindOf, contentsOf } from '../containers.ts'
import { idOf } from '../lists/identity.ts'

/** The length of a timestamp. A UUID and a Nano ID are longer. */
const LONG_KEY = 13

/** Whether a key is too long for two things to have come by it separately, as they do by counting from 1. */
export function isLongKey(key: unknown): boolean {
  return (typeof key === 'string' || typeof key === 'number') && String(key).length >= LONG_KEY
}

/**
 * Whether two items with this key are one thing, perhaps edited. Fields may have been added or removed, but not
 * both, and unless the key is long, some text or nested data must be as it was.
 */
export function looksSame(old: unknown, item: unknown, key: unknown): boolean {
  if (equals(old, item)) return true
  const kind = commonKindOf(old, item)
  if (kind !== 'object' && kind !== 'record') return false
  const before = contentsOf(old as object, kind)
  const after = contentsOf(item as object, kind)
  const positions = before.keys.map((name) => after.keys.indexOf(name))
  const common = positions.filter((at) => at >= 0).length
  if (common < 2 || common < Math.min(before.keys.length, after.keys.length)) return false
  const isKept = (part: unknown, at: number): boolean =>
    part !== key && isTelling(part) && equals(part, after.values[positions[at]])
  return isLongKey(key) || before.values.some(isKept)
}

/** Whether `next` is another thing in the place of `old`: its id differs, and so does some text or nested data. */
export function isReplacement(old: unknown, next: unknown): boolean {
  if (idOf(old) === undefined || idOf(next) === undefined || equals(idOf(old), idOf(next))) return false
  const { keys, values } = contentsOf(old as object, containerKindOf(old)!)
  return keys.some(
    (name, at) =>
      name !== 'id' && isTelling(values[at]) && !equals(values[at], (next as Dictionary)[name as string]),
  )
}

/** Unrelated items often agree in a flag, a count or an empty field. */
function isTelling(part: unknown): boolean {
  const kind = containerKindOf(part)
  return kind ? contentsOf(part as object, kind).values.length > 0 : typeof part === 'string' && part !== ''
}
