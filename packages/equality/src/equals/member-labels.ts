import { type Custom, type Dictionary, contentOf, keyOf, kindOf } from '@selfsame/core/internal/kinds'
import { symbolsOf } from '@selfsame/core/internal/parts'
import { targetOf } from '@selfsame/core/internal/realm'

/**
 * Numbers the values that one walk meets, so that equal ones get the same number, and the members of two
 * sets can be paired after one sort. `hash` would do, but would make `equals` half as large again, and skips symbols.
 * What leads to a cycle is `NaN`, because equal cycles can be unrolled differently.
 */
export type Numbering = Map<unknown, number>

/** What a part is filed under. One that leads to a cycle is still told apart by its own parts. */
export function labelOf(part: unknown, numbering: Numbering): number | string {
  return numberOf(part, numbering) || spell(entriesOf(part)!, numbering)
}

/** Puts a label in front of each entry, and sorts the entries by it. */
export function sortByLabel(entries: unknown[][], numbering: Numbering): void {
  for (const entry of entries) entry.unshift(entry.map((part) => labelOf(part, numbering)).join())
  entries.sort((a, b) => (a[0]! < b[0]! ? -1 : 1))
}

function numberOf(value: unknown, numbering: Numbering): number {
  value = targetOf(value)
  if (!numbering.has(value)) {
    const entries = entriesOf(value)
    numbering.set(value, entries ? NaN : numbering.size + 1)
    const text = entries ? spell(entries, numbering) : 'NaN'
    if (!text.includes('NaN')) numbering.set(value, numberOf(text, numbering))
  }
  return numbering.get(value)!
}

/** The numbers of some entries, as text that does not depend on their order. */
function spell(entries: Iterable<unknown[]>, numbering: Numbering): string {
  const texts: string[] = []
  for (const entry of entries) texts.push(numberOf(entry[0], numbering) + ' ' + numberOf(entry[1], numbering))
  return texts.sort().join()
}

function entriesOf(value: unknown): Iterable<unknown[]> | undefined {
  const kind = kindOf(value)
  const object = value as Dictionary & Custom
  if (kind === 'primitive' || kind === 'identity') return undefined
  if (kind === 'object')
    return [...Object.keys(object), ...symbolsOf(object)].map((key) => [key, object[key]])
  if (kind === 'custom') return [[object.hashCode()]]
  if (kind === 'atom') return [[String(contentOf(object))]]
  const content = kind === 'record' || kind === 'keyed' ? keyOf(object) : value
  // Arrays, maps and sets all have `entries`. Taking a key's own saves a level of the stack.
  return content === value || kindOf(content) === 'array' ? (content as unknown[]).entries() : [[content]]
}
