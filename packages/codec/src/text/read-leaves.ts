import { ValueError } from '@selfsame/core'
import { describe } from '@selfsame/core/internal/checks'
import type { Dictionary } from '@selfsame/core/internal/kinds'
import { objectFrom } from '@selfsame/core/internal/parts'
import { fromBase64 } from './base64.ts'
import { dateFrom } from './dates.ts'
import { checkItems, malformed } from './entries.ts'
import { checkSize } from '../walk/limits.ts'
import { DURATION_FIELDS, isReserved, isTextual, littleEndian, widthOf } from '../walk/portable.ts'

interface BuiltIn {
  new (content: unknown): object
  from(content: unknown): object
}

/** The value of a tagged entry that refers to no other. */
export function readLeaf(entry: readonly unknown[], temporal: object | undefined): unknown {
  const [tag, text] = entry as string[]
  if (tag === 'Duration') {
    checkItems(entry, ...DURATION_FIELDS.map(() => 'number'))
    const Duration = temporalType(tag, temporal)
    return attempt(entry, () => Duration.from(objectFrom(DURATION_FIELDS, entry.slice(1))))
  }
  if (tag === 'RegExp') {
    checkItems(entry, 'string', ...(entry.length > 2 ? ['string'] : []))
    return attempt(entry, () => new RegExp(text, entry[2] as string | undefined))
  }
  if (isTextual(tag)) {
    checkItems(entry, 'string')
    const isTemporal = tag.startsWith('Temporal.')
    const Type = isTemporal ? temporalType(tag.slice('Temporal.'.length), temporal) : globalType(tag)
    return attempt(entry, () => (isTemporal ? Type.from(text) : new Type(text)))
  }
  const readText = TEXT_READERS.get(tag)
  if (!readText) throw malformed(entry, `Format version 1 has no tag ${describe(tag)}.`)
  checkItems(entry, 'string')
  const value = readText(text)
  if (value === undefined) throw malformed(entry, `That is not a valid ${tag}.`)
  return value
}

/** Each gives `undefined` for a text that is not in the one form it is written in. */
const TEXT_READERS = new Map<string, (text: string) => unknown>([
  ['Date', dateFrom],
  ['BigInt', readBigInt],
  ['Symbol', (key) => (isReserved(key) ? undefined : Symbol.for(key))],
  ['ArrayBuffer', (text) => fromBase64(text)?.buffer],
])

function readBigInt(digits: string): bigint | undefined {
  if (!/^-?\d+$/.test(digits)) return undefined
  checkSize(digits.length - Number(digits.startsWith('-')), 'digits in a bigint')
  return BigInt(digits)
}

/** The typed array or `DataView` that an entry makes of its buffer. */
export function readView(entry: readonly unknown[], buffer: ArrayBuffer): object {
  const tag = entry[0] as string
  if (buffer.byteLength % widthOf(tag)) throw malformed(entry, 'Its bytes do not make whole elements.')
  return new (globalType(tag))(littleEndian(new Uint8Array(buffer), tag).buffer)
}

function globalType(name: string): BuiltIn {
  return required((globalThis as Dictionary)[name], name, 'Use a newer runtime, or a polyfill.')
}

function temporalType(name: string, temporal: unknown): BuiltIn {
  const namespace = (temporal ?? (globalThis as Dictionary).Temporal) as Dictionary | undefined
  return required(namespace?.[name], `Temporal.${name}`, 'Give a polyfill to createCodec({ temporal }).')
}

function required(type: unknown, name: string, advice: string): BuiltIn {
  if (typeof type === 'function') return type as BuiltIn
  throw new ValueError('unknown-type', `This runtime has no ${name}`, { advice })
}

function attempt(entry: readonly unknown[], make: () => object): object {
  try {
    return make()
  } catch (cause) {
    throw malformed(entry, `That is not a valid ${entry[0] as string}.`, cause)
  }
}
