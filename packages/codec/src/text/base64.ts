import { checkSize } from '../walk/limits.ts'
import { charactersOf } from '../walk/portable.ts'

const host = globalThis as unknown as { btoa(binary: string): string; atob(text: string): string }

/** A multiple of three, so that only the last slice is padded, and few enough to be one call's arguments. */
const SLICE = 3 * 4096

export function toBase64(bytes: Uint8Array): string {
  checkSize((bytes.length / 3) * 4, 'characters of text')
  let text = ''
  for (let start = 0; start < bytes.length; start += SLICE) {
    text += host.btoa(charactersOf(bytes.subarray(start, start + SLICE)))
  }
  return text
}

/** The bytes, or `undefined` if the text is not base64. `atob` alone would accept white space and no padding. */
export function fromBase64(text: string): Uint8Array | undefined {
  if (text.length % 4 || /[^A-Za-z\d+/=]|=[^=]|===/.test(text)) return undefined
  const binary = host.atob(text)
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}
