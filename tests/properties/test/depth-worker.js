// Runs in a browser's worker, whose stack is about half the size of a page's.
import { compare, difference, equals, hash, sameItems, share } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { freeze, intern, record, thaw } from '@selfsame/records'

const Box = record('Box', ['inner'])
const WRAPPERS = [
  (inner) => ({ inner }),
  (inner) => new Set([[], inner]),
  (inner) => new Map([[inner, 0]]),
  (inner) => Box.of(inner),
]
const OPERATIONS = [
  equals,
  compare,
  difference,
  share,
  hash,
  freeze,
  thaw,
  intern,
  memoize(() => {}),
  (a, b) => sameItems([0, a], [b, 0]),
]

/** What each operation that fails at this depth says. */
function failuresAt(levels) {
  const failures = []
  for (const wrap of WRAPPERS) {
    const nest = () => Array.from({ length: levels }).reduce(wrap, 1)
    for (const operation of OPERATIONS) {
      try {
        operation(nest(), nest())
      } catch (error) {
        failures.push(`${error.code}: ${error.message}`)
      }
    }
  }
  return failures
}

postMessage({ shallow: failuresAt(250), deep: failuresAt(1000) })
