import { kindOf } from '@selfsame/core/internal'
import { compare } from '@selfsame/equality'

/** `compare`, which a lookup calls some twenty times. Numbers, strings and tuples of them skip its general walk. */
export function orderKeys(left: unknown, right: unknown): number {
  return orderSimple(left, right) ?? orderTuples(left, right) ?? compare(left, right)
}

function orderSimple(left: unknown, right: unknown): number | undefined {
  if (typeof left === 'number' && typeof right === 'number') {
    if (left < right) return -1
    if (left > right) return 1
    return left === right ? 0 : undefined
  }
  if (typeof left !== 'string' || typeof right !== 'string') return undefined
  if (left < right) return -1
  return left === right ? 0 : 1
}

function orderTuples(left: unknown, right: unknown): number | undefined {
  if (kindOf(left) !== 'array' || kindOf(right) !== 'array') return undefined
  const a = left as readonly unknown[]
  const b = right as readonly unknown[]
  const length = Math.min(a.length, b.length)
  for (let index = 0; index < length; index++) {
    const result = orderSimple(a[index], b[index])
    if (result !== 0) return result
  }
  return a.length - b.length
}
