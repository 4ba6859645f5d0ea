import { ValueError } from '@selfsame/core'
import { classNameOf, describe } from '@selfsame/core/internal/checks'
import { type Kind, contentOf, isBinary, tagOf } from '@selfsame/core/internal/kinds'

// The lists are closed, so that a built-in added to the language later cannot slip into version 1.
const VIEW = /^(DataView|(Int(8|16|32)|Uint(8|8Clamped|16|32)|Float(16|32|64)|Big(Int|Uint)64)Array)$/
const BOXED = /^(Number|String|Boolean|BigInt)$/
const TEXTUAL =
  /^(URL|URLSearchParams|Temporal\.(Instant|ZonedDateTime|Plain(Date|Time|DateTime|YearMonth|MonthDay)))$/
const OTHER = /^(Date|RegExp|ArrayBuffer|Temporal\.Duration)$/

export const isView = (tag: string): boolean => VIEW.test(tag)
export const isBoxed = (tag: string): boolean => BOXED.test(tag)
/** Whether an atom's own `toString` says all there is to it. */
export const isTextual = (tag: string): boolean => TEXTUAL.test(tag)

export const DURATION_FIELDS: readonly string[] = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
]

/** An atom's type, and its content in a form that is the same on every machine. */
export function portableAtom(atom: object): [tag: string, content: unknown] {
  const tag = tagOf(atom)
  if (!OTHER.test(tag) && !isView(tag) && !isTextual(tag) && !isBoxed(tag)) {
    const advice = tag === 'SharedArrayBuffer' ? 'Wrap it in a Uint8Array.' : 'Replace it with plain data.'
    throw new ValueError('not-portable', `An object of type ${tag} has no portable form`, { advice })
  }
  // A duration's text would turn 1000 ms into 1 s, which is a different value.
  if (tag === 'Temporal.Duration') {
    return [tag, DURATION_FIELDS.map((field) => (atom as Record<string, number>)[field])]
  }
  const content = contentOf(atom)
  return [tag, isBinary(tag) ? littleEndian(content as Uint8Array, tag) : content]
}

/** The size in bytes of one element of this type of binary data. */
export function widthOf(tag: string): number {
  return Number(/\d+/.exec(tag)?.[0] ?? 8) / 8
}

/** Converts between this machine's byte order and the format's, in either direction. */
export function littleEndian(bytes: Uint8Array, tag: string): Uint8Array {
  const last = widthOf(tag) - 1
  const isNative = !last || new Uint8Array(Uint16Array.of(1).buffer)[0] === 1
  return isNative ? bytes : bytes.map((_, index) => bytes[index ^ last])
}

/** A string with one character for each of a few bytes. */
export function charactersOf(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, undefined, bytes) as string
}

/** The key under which a symbol is registered, which is all that another process can know it by. */
export function keyOfSymbol(symbol: symbol): string {
  const key = Symbol.keyFor(symbol)
  if (key !== undefined && !isReserved(key)) return key
  throw new ValueError('not-portable', `${describe(symbol)} has no portable form`, {
    advice: key === undefined ? 'Use a string, or Symbol.for().' : 'Its name is reserved.',
  })
}

/** Selfsame's own symbols are refused, because one of them tells a record to skip validation. */
export function isReserved(symbolKey: string): boolean {
  return /^selfsame(\.|$)/.test(symbolKey)
}

/** The error for something that is compared by reference, or by methods that another process cannot run. */
export function notPortable(value: unknown, kind: Kind): ValueError {
  if (typeof value === 'function') {
    return new ValueError('not-portable', 'A function has no portable form', {
      advice: 'Leave it out, or replace it with a name.',
    })
  }
  const name = classNameOf(value as object) || 'Object'
  const tag = tagOf(value as object)
  const subject = tag === name || tag === 'Object' ? name : `${name}, tagged ${tag},`
  const how = kind === 'custom' ? 'by its own equals()' : 'by reference'
  return new ValueError('not-portable', `This ${subject} is compared ${how}, so it has no portable form`, {
    advice:
      'Replace it with plain data, or make its class a value type and add it to createCodec({ types }).',
  })
}
