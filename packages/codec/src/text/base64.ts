import { stringify, unflatten } from 'devalue'
import { checkSize } from '../walk/limits.ts'

// devalue picks the fastest base64 that the platform has, and offers it only as its ArrayBuffer entry.

export function toBase64(bytes: Uint8Array): string {
  checkSize((bytes.length / 3) * 4, 'characters of text')
  // A copy, since the bytes may be a window on a larger buffer, whose other contents must not get out.
  const [[, text]] = JSON.parse(stringify(bytes.slice().buffer)) as [[string, string]]
  return text
}

/** The bytes, or `undefined` if the text is not base64. Node alone would skip what it does not understand. */
export function fromBase64(text: string): Uint8Array | undefined {
  if (text.length % 4 || /[^A-Za-z\d+/=]|=[^=]|===/.test(text)) return undefined
  return new Uint8Array(unflatten([['ArrayBuffer', text]]) as ArrayBuffer)
}
