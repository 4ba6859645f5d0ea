// The codec's text stands between a first line, which gives the versions and the lineage, and a last line, which shows that
// nothing was cut off. The whole is not JSON on purpose: some storages parse whatever is, and do not give the text back.

import type { Clock, Stamped } from '../writers/clock.ts'

export const FORMAT = 2

/** Stands under a key for the moment before `clear` removes it, so that other pages hear why it went. */
export const CLEARED = 'selfsame-state 2 cleared'

const NAME = 'selfsame-state'
const FIRST_LINE = /^\s*selfsame-state (?:1|2 (\{[^\r\n]*\})) version (\d+)[ \t]*(\r\n|\r|\n)/

/** The text of a state. With `isSplit`, it is a JSON list of the parts of a registry. */
export interface Body {
  readonly body: string
  readonly isSplit: boolean
}

/** All that a stored text says. Format 1 has an empty clock, and no `origin` or `deleted`. */
export interface Envelope extends Stamped, Body {
  readonly version: number
  /** The paths that the writer's initial state has, and this state lacks. */
  readonly deleted: readonly (readonly string[])[] | undefined
}

type Head = Omit<Envelope, 'version' | 'body'>

const FORMAT_1_HEAD: Head = { origin: undefined, clock: new Map(), deleted: undefined, isSplit: false }

export function seal({ version, origin, clock, deleted, body, isSplit }: Envelope): string {
  const head = JSON.stringify({
    origin,
    clock: Object.fromEntries(clock),
    deleted: deleted?.length ? deleted : undefined,
    split: isSplit || undefined,
  })
  return `${NAME} ${FORMAT} ${head} version ${version}\n${body}\nend`
}

/** What a text says, if it is whole and in a format that this release reads. */
export function unseal(stored: unknown): Envelope | undefined {
  const text = typeof stored === 'string' ? stored.trimEnd() : ''
  const first = FIRST_LINE.exec(text)
  if (!first) return undefined
  const [line, headText, version, lineEnding] = first
  const head = headText ? readHead(headText) : FORMAT_1_HEAD
  const body = beforeEnd(text.slice(line.length), lineEnding)
  if (!head || body === undefined) return undefined
  const { origin, clock, deleted, isSplit } = head
  return { version: Number(version), origin, clock, deleted, body, isSplit }
}

function beforeEnd(text: string, lineEnding: string): string | undefined {
  // After a head that ends in a bare line feed, a carriage return is the codec's own.
  const endings = lineEnding === '\n' ? ['\nend', '\rend'] : ['\r\nend', '\nend', '\rend']
  const ending = endings.find((each) => text.endsWith(each))
  return ending && text.slice(0, -ending.length)
}

function readHead(line: string): Head | undefined {
  const { origin, clock, deleted = [], split } = Object(parseJson(line)) as Record<string, unknown>
  const stamps = Object.entries(Object(clock) as object)
  const isValid =
    typeof origin === 'string' &&
    stamps.every(([, stamp]) => Number.isSafeInteger(stamp)) &&
    Array.isArray(deleted) &&
    deleted.every(Array.isArray)
  return isValid ? { origin, clock: new Map(stamps) as Clock, deleted, isSplit: split === true } : undefined
}

/** The value of a JSON text, or `undefined` if it is not one. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** The numbers on a text's first line. They count even if the rest cannot be read. */
export function numbersOf(stored: unknown): { format: number; version: number } {
  const text = typeof stored === 'string' ? stored : ''
  return {
    format: Number(/^\s*selfsame-state (\d+)/.exec(text)?.[1]),
    version: Number(FIRST_LINE.exec(text)?.[2]),
  }
}

/** Why a text cannot be unsealed, or `undefined` if it shows no sign of being ours. */
export function damageOf(stored: unknown): string | undefined {
  if (typeof stored !== 'string') return undefined
  const start = stored.trimStart().slice(0, 3 * NAME.length)
  if (!start) return 'is empty'
  if (start.includes('\0') && start.replaceAll('\0', '').includes(NAME)) {
    return 'is UTF-16 that was decoded as another encoding'
  }
  return start.startsWith(NAME) || NAME.startsWith(start) ? 'is cut short or damaged' : undefined
}
