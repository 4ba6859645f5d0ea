import { ValueError } from '@selfsame/core'
import { describe, invalidArgument } from '@selfsame/core/internal/checks'
import type { Dictionary } from '@selfsame/core/internal/kinds'
import { checkSize, tooLarge } from '../walk/limits.ts'

const VERSION = 1

// `<` could close a script element or open a comment in one. Keeping to ASCII means that neither a wrong
// character set nor Unicode normalisation on the way can change the value.
const UNSAFE = /[<\u0080-\uffff]+/g
const SLICE = 1 << 20

/** The text that carries a table of entries, or the code of a constant. */
export function wrap(body: unknown): string {
  let json: string
  try {
    json = JSON.stringify({ selfsame: VERSION, value: body })
  } catch {
    // The table is flat JSON, so only its length can fail.
    throw tooLarge('characters of text')
  }
  // In slices, so that a text that escaping makes too long is refused before it exhausts memory.
  let text = ''
  for (let start = 0; start < json.length; start += SLICE) {
    text += json.slice(start, start + SLICE).replace(UNSAFE, escaped)
    checkSize(text.length, 'characters of text')
  }
  return text
}

function escaped(run: string): string {
  return run
    .split('')
    .map((unit) => '\\u' + unit.charCodeAt(0).toString(16).padStart(4, '0'))
    .join('')
}

/** What a text carries, once its version is known to be this one. */
export function unwrap(text: string): unknown {
  if (typeof text !== 'string') throw invalidArgument("parse's argument", 'a string', text)
  checkSize(text.length, 'characters of text')
  // JavaScript counts a byte-order mark as white space. JSON does not.
  const json = text.trim()
  let envelope: Dictionary | null
  try {
    envelope = JSON.parse(json) as Dictionary | null
  } catch (cause) {
    throw notJson(json, cause)
  }
  const version = envelope?.selfsame
  if (!Number.isInteger(version) || (version as number) < 1) {
    throw new ValueError('invalid-text', 'The text is JSON, but has no "selfsame" format version', {
      advice: 'Write it with stringify(), or read it with JSON.parse().',
    })
  }
  if (version !== VERSION) throw newerFormat(version)
  return envelope!.value
}

function newerFormat(version: unknown): ValueError {
  const problem = `The text is in format version ${describe(version)}, and this release reads version ${VERSION}`
  return new ValueError('newer-format', problem, { advice: 'Upgrade @selfsame/codec.' })
}

function notJson(text: string, cause: unknown): ValueError {
  const version = Number(/^\{\s*"selfsame"\s*:\s*(\d+)/.exec(text)?.[1])
  if (version > VERSION) return newerFormat(version)
  const [problem, advice] = diagnose(text)
  return new ValueError('invalid-text', problem, { advice, cause })
}

function diagnose(text: string): [problem: string, advice: string] {
  if (!text) return ['The text is empty', 'Give parse() the result of stringify().']
  if (text.slice(0, 8).includes('\0')) {
    return [
      'The text looks like UTF-16 that was decoded as UTF-8',
      'Decode it in the encoding it was saved in.',
    ]
  }
  if ('{"selfsame"'.startsWith(text) || /^\{\s*"selfsame"/.test(text)) {
    return [
      'The text is cut short or damaged',
      'Check that all of it, and nothing else, was stored and read.',
    ]
  }
  return [`The text is not JSON: it begins ${describe(text.slice(0, 20))}`, 'Write it with stringify().']
}
