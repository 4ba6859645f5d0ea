import { type Contender, trial } from '../case.ts'
import type { Shape } from '../data/documents.ts'
import { copier, times } from '../data/sequences.ts'

// Each of these does one step that no right answer can leave out, and nothing else. Where that step alone takes
// longer than a target allows, no tuning of the other steps can reach the target.

/** Walks fresh documents with `count`, whose total shows that nothing was skipped. */
function walking(
  shape: Shape,
  documents: number,
  count: (value: unknown) => number,
  total: (rows: object[]) => number,
): Contender {
  return (context) => {
    const rows = shape(context)
    const expected = documents * total(rows)
    const fresh = copier(rows)
    return trial({ input: () => times(documents, fresh), run: count, check: (answer) => answer === expected })
  }
}

/** The sum of `weigh` over every key and value in some rows, by a route that the walks below do not take. */
function sumOver(rows: object[], weigh: (value: unknown, isField: boolean) => number): number {
  let sum = 0
  JSON.stringify(rows, function (this: unknown, key, value: unknown) {
    sum += weigh(value, key !== '' && !Array.isArray(this))
    return value
  })
  return sum
}

function sumOfCharacters(value: unknown): number {
  let sum = 0
  if (typeof value === 'string') {
    // Two a round, as `hash` reads them.
    const { length } = value
    if (length % 2) sum = value.charCodeAt(0)
    for (let index = length % 2; index < length; index += 2)
      sum = (sum + value.charCodeAt(index) + value.charCodeAt(index + 1)) | 0
  } else if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) sum += sumOfCharacters(value[index])
  } else if (typeof value === 'object') {
    for (const key in value) sum += sumOfCharacters((value as Record<string, unknown>)[key])
  }
  return sum
}

/** What any hash of the whole value must do: read each character of its strings. */
export function readingCharacters(shape: Shape): Contender {
  return walking(shape, 1, sumOfCharacters, (rows) =>
    sumOver(rows, (value) => (typeof value === 'string' ? sumOfCharacters(value) : 0)),
  )
}

function countKeys(rows: unknown): number {
  let count = 0
  for (const row of (rows as object[][]).flat())
    count += Object.keys(row).length + Object.getOwnPropertySymbols(row).length
  return count
}

/** What any `equals` must do with two lists of flat rows: list the keys of each, symbols too. */
export function listingKeys(shape: Shape): Contender {
  return walking(shape, 2, countKeys, (rows) => sumOver(rows, (_, isField) => Number(isField)))
}
