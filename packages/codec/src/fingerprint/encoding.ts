import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import { charactersOf } from '../walk/portable.ts'

/**
 * Bytes, held as a string with one character for each. Strings are joined and sorted natively, where a
 * typed array for every small part would cost more than hashing it.
 */
export type Bytes = string

/** A longer encoding is replaced by its digest, so that a shared part costs at most this much at each use. */
const LONGEST_INLINE = 64

const numbers = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))
const chunk = /* @__PURE__ */ new Uint8Array(4096)

export function uint32(n: number): Bytes {
  return String.fromCharCode(n >>> 24, (n >>> 16) & 255, (n >>> 8) & 255, n & 255)
}

export function float64(n: number): Bytes {
  // NaN has many bit patterns, and adding 0 turns -0 into 0.
  if (n !== n) return uint32(0x7ff80000) + uint32(0)
  numbers.setFloat64(0, n + 0)
  return uint32(numbers.getUint32(0)) + uint32(numbers.getUint32(4))
}

/** The part for the encoding that these pieces make up. */
export function partFrom(pieces: readonly Bytes[]): Bytes {
  let length = 0
  for (let index = 0; index < pieces.length && length <= LONGEST_INLINE; index++)
    length += pieces[index].length
  return length <= LONGEST_INLINE ? pieces.join('') : '#' + charactersOf(hasherOf(pieces).digest())
}

/** Whether a part is a digest, and so took enough work to be worth keeping. */
export function isDigest(part: Bytes): boolean {
  return part.startsWith('#')
}

/** The part for a marker, a count and that many bytes. */
export function bytesPart(marker: string, bytes: Uint8Array): Bytes {
  const head = marker + uint32(bytes.length)
  if (head.length + bytes.length <= LONGEST_INLINE) return head + charactersOf(bytes)
  return '#' + charactersOf(hasherOf([head]).update(bytes).digest())
}

export function textPart(marker: string, text: string): Bytes {
  if (/[\u0080-\uffff]/.test(text)) return bytesPart(marker, utf8(text))
  return partFrom([marker + uint32(text.length), text])
}

export function hexDigest(pieces: readonly Bytes[]): string {
  return bytesToHex(hasherOf(pieces).digest())
}

/** UTF-8, with a lone surrogate encoded like any code point. `TextEncoder` would make them all U+FFFD. */
function utf8(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3)
  let length = 0
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index)!
    if (point > 0xffff) index++
    const trailing = trailingBytesOf(point)
    bytes[length++] = trailing ? (0xff80 >> trailing) | (point >> (6 * trailing)) : point
    for (let shift = 6 * trailing - 6; shift >= 0; shift -= 6)
      bytes[length++] = 0x80 | ((point >> shift) & 63)
  }
  return bytes.subarray(0, length)
}

function trailingBytesOf(point: number): number {
  if (point < 0x80) return 0
  if (point < 0x800) return 1
  return point < 0x10000 ? 2 : 3
}

function hasherOf(pieces: readonly Bytes[]): ReturnType<typeof sha256.create> {
  const hasher = sha256.create()
  let length = 0
  for (const piece of pieces) {
    for (let index = 0; index < piece.length; index++) {
      chunk[length++] = piece.charCodeAt(index)
      if (length < chunk.length) continue
      hasher.update(chunk)
      length = 0
    }
  }
  return hasher.update(chunk.subarray(0, length))
}
