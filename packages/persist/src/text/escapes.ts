const START = '{"selfsame":'

/** An escaped backslash, which must be stepped over, or a run of escaped code units. */
const ESCAPES = /\\\\|(?:\\u[\da-f]{4}){1,4096}/g

/**
 * Selfsame's codec writes ASCII, which makes Japanese six times as long, and reads unescaped text too. ASCII survives
 * any character set and takes half the memory, so it is given up only to save more than a tenth of the length.
 */
export function withFewerEscapes(text: string): string {
  if (!text.startsWith(START)) return text
  // `JSON.stringify` escapes again what must be: control characters and lone surrogates.
  const plain = text.replace(ESCAPES, (run) => JSON.stringify(JSON.parse(`"${run}"`)).slice(1, -1))
  return (plain.length < text.length * 0.9 ? plain : text).replaceAll('\ufffd', '\\ufffd')
}

/** Whether a text was decoded in the wrong character set. The mark that this leaves is only ever written escaped. */
export function isMisdecoded(text: string): boolean {
  return text.startsWith(START) && text.includes('\ufffd')
}
