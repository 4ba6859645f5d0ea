import { targetOf } from './shared.ts'

/** A built-in's type, such as `Date` or `Temporal.Instant`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

export function isAtom(tag: string): boolean {
  return /^(Date|RegExp|URL(SearchParams)?)$/.test(tag) || isImmutableAtom(tag) || isBinary(tag)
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
  if (isBinary(tag)) {
    const { buffer = atom, byteOffset, byteLength } = atom as Partial<ArrayBufferView>
    // A detached buffer has no bytes, and refuses a view.
    return new Uint8Array((byteLength && buffer) as ArrayBuffer, byteOffset, byteLength)
  }
  const { milliseconds, microseconds, nanoseconds } = atom as Duration
  // A duration's text folds these fields into its seconds, so 1000 ms would pass for 1 s.
  if (tag === 'Temporal.Duration') return [atom as Printable, milliseconds, microseconds, nanoseconds].join()
  return /^(URL|Reg|Temp)/.test(tag) ? (atom as Printable).toString() : atom.valueOf()
}
