import { shared } from './shared.ts'

/** A built-in's type, such as `Date` or `Temporal.Instant`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(shared.viewed.get(value) ?? value).slice(8, -1)
}

const IMMUTABLE = /^(Temporal\.\w+|Number|String|Boolean|BigInt|Symbol)$/
const BINARY = /^(\w+\d(Clamped)?Array|(Shared)?ArrayBuffer|DataView)$/
const MUTABLE = /^(Date|RegExp|URL(SearchParams)?)$/

export function isAtom(tag: string): boolean {
  return MUTABLE.test(tag) || isImmutableAtom(tag) || isBinary(tag)
}

export function isImmutableAtom(tag: string): boolean {
  return IMMUTABLE.test(tag)
}

export function isBinary(tag: string): boolean {
  return BINARY.test(tag)
}

interface Duration {
  milliseconds: number
  microseconds: number
  nanoseconds: number
}

/** All that tells one atom from another of its type: a primitive, or the bytes of binary data (not a copy). */
export function contentOf(atom: object): unknown {
  atom = shared.viewed.get(atom) ?? atom
  const tag = tagOf(atom)
  if (tag === 'Date') return +atom
  if (isBinary(tag)) {
    const { buffer = atom, byteOffset, byteLength } = atom as Partial<ArrayBufferView>
    // A detached buffer has no bytes, and refuses a view.
    return byteLength ? new Uint8Array(buffer as ArrayBuffer, byteOffset, byteLength) : new Uint8Array()
  }
  if (!/^(URL|Reg|Temp)/.test(tag)) return atom.valueOf()
  const text = (atom as { toString(): string }).toString()
  if (tag !== 'Temporal.Duration') return text
  // A duration's text folds these fields into its seconds, so 1000 ms would pass for 1 s.
  const { milliseconds, microseconds, nanoseconds } = atom as Duration
  return [text, milliseconds, microseconds, nanoseconds].join()
}

/** A writable copy of an atom that can change. */
export function copyAtom(atom: object): object {
  atom = shared.viewed.get(atom) ?? atom
  const tag = tagOf(atom)
  const content = contentOf(atom)
  const Type = (globalThis as unknown as Record<string, new (content: unknown) => object>)[tag]
  if (!isBinary(tag)) return new Type(tag === 'RegExp' ? atom : content)
  // Going through the species keeps a Buffer a Buffer; its own `slice` would share memory.
  if ('length' in atom && atom.length) return Uint8Array.prototype.slice.call(atom)
  const { buffer } = (content as Uint8Array).slice()
  return 'buffer' in atom ? new Type(buffer) : (atom as ArrayBuffer).slice(0)
}
