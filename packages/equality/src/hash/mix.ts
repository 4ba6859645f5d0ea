import { shared } from '@selfsame/core/internal/realm'
import { serialOf } from '../serial.ts'

shared.seed ??= (Math.random() * 2 ** 32) | 0
const { seed } = shared
// Odd, so that multiplying by it loses nothing; secret, so that collisions cannot be prepared in advance.
const salt = seed | 1

/** Spreads every bit of a 32-bit integer over the whole word. No two inputs give one output. */
export function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d)
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b)
  return bits ^ (bits >>> 16)
}

/**
 * The share of one part in its container's hash, given the hash of its key or its position. Shares are
 * summed, so the order of keys does not matter, and one part can be swapped without reading the others.
 */
export function term(place: number, hash: number): number {
  return mix(hash + Math.imul(place ^ seed, 0x9e3779b1))
}

export function hashString(text: string): number {
  const { length } = text
  let hash = seed ^ length
  let index = 1
  // Two characters a round: their multiplications overlap, where one a round would wait for the last.
  for (; index < length; index += 2) {
    hash = Math.imul(hash ^ text.charCodeAt(index - 1), 0x85ebca6b) + Math.imul(text.charCodeAt(index), salt)
    hash ^= hash >>> 15
  }
  return index === length ? Math.imul(hash ^ text.charCodeAt(index - 1), 0x85ebca6b) : hash
}

const double = new Float64Array(1)
const halves = new Int32Array(double.buffer)

/** The hash of a primitive, or of anything else by reference. */
export function hashLeaf(value: unknown): number {
  // The commonest leaves come first, in a function small enough to be inlined.
  if (typeof value === 'number' && (value | 0) === value) return Math.imul(value ^ seed, 0xc2b2ae35)
  return typeof value === 'string' ? hashString(value) : hashOtherLeaf(value)
}

function hashOtherLeaf(value: unknown): number {
  if (typeof value === 'number') {
    double[0] = value
    // NaN has many bit patterns.
    return value === value ? term(halves[0], mix(halves[1])) : seed
  }
  if (typeof value === 'boolean') return value ? salt + 1 : salt + 2
  if (value === null || value === undefined) return value === null ? salt + 3 : salt + 4
  // Base 16 takes linear time for a huge bigint. A symbol ignores the argument and gives its description.
  if (Object(value) !== value) return ~hashString((value as bigint).toString(16))
  return term(-1, serialOf(value))
}
