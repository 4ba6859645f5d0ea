import { expectRefusal } from '../errors.ts'
import { targetOf } from '../realm/shared.ts'

/** A built-in's type, such as `Date` or `Temporal.Instant`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

interface Polyfilled {
  searchParams?: unknown
  getAll?(name: string): unknown
  constructor: { from?: unknown }
}

/**
 * Whether `value` is the atom that its tag names. Any class can claim a tag, so the built-in is made to read it,
 * and may throw. URLs and Temporal values often come from a polyfill, and are known by their members.
 */
export function isAtom(value: object, tag: string): boolean {
  if (tag === 'Date') return typeof Date.prototype.valueOf.call(value) === 'number'
  if (!/^(RegExp|URL(SearchParams)?)$/.test(tag) && !isImmutableAtom(tag) && !isBinary(tag)) return false
  const members = value as Polyfilled
  if (/^(URL|Temp)/.test(tag))
    return !!(members.searchParams || members.getAll?.('') || members.constructor.from)
  if (ArrayBuffer.isView(value)) return true
  const { prototype } = (globalThis as unknown as Record<string, { prototype: object }>)[tag]
  // One of these three reads the internal slot of each remaining type, and the other two do nothing.
  prototype.valueOf.call(value)
  Reflect.get(prototype, 'source', value)
  Reflect.get(prototype, 'byteLength', value)
  return true
}

export function isImmutableAtom(tag: string): boolean {
  return /^(Temporal\.\w+|Number|String|Boolean|BigInt|Symbol)$/.test(tag)
}

export function isBinary(tag: string): boolean {
  return /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|(Shared)?ArrayBuffer|DataView)$/.test(tag)
}

interface Printable {
  toString(): string
}

interface Duration {
  milliseconds: number
  microseconds: number
  nanoseconds: number
}

/** All that tells one atom from another of its type: a primitive, or the bytes of binary data (not a copy). */
export function contentOf(atom: object): unknown {
  atom = targetOf(atom)
  const tag = tagOf(atom)
  if (tag === 'Date') return atom.valueOf()
  if (isBinary(tag)) {
    try {
      const { buffer = atom, byteOffset, byteLength } = atom as Partial<ArrayBufferView>
      return new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength)
    } catch (error) {
      expectRefusal(error)
      // A detached buffer has no bytes, and nor has a view that lies outside its buffer.
      return new Uint8Array()
    }
  }
  const { milliseconds, microseconds, nanoseconds } = atom as Duration
  // A duration's text folds these fields into its seconds, so 1000 ms would pass for 1 s.
  if (tag === 'Temporal.Duration') return [atom as Printable, milliseconds, microseconds, nanoseconds].join()
  return /^(URL|Reg|Temp)/.test(tag) ? (atom as Printable).toString() : atom.valueOf()
}
