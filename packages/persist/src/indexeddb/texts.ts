// A registry's text lists its parts by number, and each part is a record of its own, under `[key, number]`. Outside the
// database a text is always whole: it lists the parts themselves, so it can be kept as a backup and put back.

import { keyRange } from '../host.ts'
import { parseJson, seal, unseal } from '../text/envelope.ts'
import type { Records } from './database.ts'

/** The numbers of the parts that a text refers to. */
export function partNumbersIn(text: unknown): number[] {
  const envelope = unseal(text)
  const parts = envelope?.isSplit && parseJson(envelope.body)
  return Array.isArray(parts) ? parts.filter((part) => typeof part === 'number') : []
}

export async function getParts(
  records: Records,
  key: string,
  numbers: readonly number[],
): Promise<Map<number, unknown>> {
  const texts = await Promise.all(numbers.map((number) => records.get([key, number])))
  return new Map(numbers.map((number, index) => [number, texts[index]]))
}

/** The text under a key, with its parts in it. One that is missing stays a number. */
export async function getWhole(records: Records, key: string): Promise<unknown> {
  const text = await records.get(key)
  const numbers = partNumbersIn(text)
  if (!numbers.length) return text
  const parts = await getParts(records, key, numbers)
  const envelope = unseal(text)!
  const listed = parseJson(envelope.body) as number[]
  return seal({ ...envelope, body: JSON.stringify(listed.map((part) => parts.get(part) ?? part)) })
}

export function putWhole(records: Records, key: string, text: string): Promise<unknown> {
  return Promise.all([removeParts(records, key), records.put(text, key)])
}

export function removeWhole(records: Records, key: string): Promise<unknown> {
  return Promise.all([removeParts(records, key), records.delete(key)])
}

function removeParts(records: Records, key: string): Promise<void> {
  return records.delete(keyRange([key, -Infinity], [key, Infinity]))
}
