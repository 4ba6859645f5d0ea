import { count, live, max, mean, min, sum } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const valueOf = ({ value }) => value

function totals() {
  const rows = new Registry({ key: ({ id }) => id })
  const aggregates = {
    count: count(),
    sum: sum(valueOf),
    mean: mean(valueOf),
    min: min(valueOf),
    max: max(valueOf),
  }
  return { rows, summary: live(rows).summarize(aggregates) }
}

/** A finite number, in units of the least number there is. */
function unitsOf(number) {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(number)).buffer)
  const exponent = bits >> 52n
  const fraction = BigInt.asUintN(52, bits)
  const units = exponent ? (fraction + 2n ** 52n) << (exponent - 1n) : fraction
  return number < 0 ? -units : units
}

/** The number nearest to the sum, with a tie going to the even one. */
function exactSum(numbers) {
  const units = numbers.reduce((total, number) => total + unitsOf(number), 0n)
  const size = units < 0n ? -units : units
  const dropped = BigInt(Math.max(size.toString(2).length - 53, 0))
  let kept = size >> dropped
  const twiceTheRest = 2n * (size - (kept << dropped))
  if (twiceTheRest > 1n << dropped || (twiceTheRest === 1n << dropped && kept % 2n)) kept++
  const [result] = new Float64Array(BigUint64Array.of((dropped << 52n) + kept).buffer)
  return (units < 0n ? -1 : 1) * ((dropped << 52n) + kept >= 2047n << 52n ? Infinity : result)
}

// Powers of two that lie 53 places apart make the ties and cancellations that random numbers never do.
const EXPONENTS = [
  -1074, -1022, -106, -53, -1, 0, 1, 53, 846, 847, 899, 900, 901, 910, 911, 963, 964, 969, 970, 1023,
]
const anyNumber = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom(...EXPONENTS), fc.constantFrom(1, -1, 1.5, -1.5))
      .map(([exponent, factor]) => factor * 2 ** exponent),
  },
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -999, max: 999 }).map((cents) => cents / 100),
)

test('a sum is the exact sum, rounded once, after any additions and removals', () => {
  checkProperty(
    fc.property(
      fc.array(fc.tuple(fc.nat(4), fc.option(anyNumber)), { maxLength: 30, size: 'max' }),
      (writes) => {
        const { rows, summary } = totals()
        for (const [id, value] of writes) {
          if (value === null) rows.delete(id)
          else rows.set({ id, value })
          expect(summary.get().sum).toBe(exactSum([...rows].map(valueOf)))
        }
      },
    ),
  )
})

test.each([
  [[0.1, 0.2, 0.3], 0.6],
  [[2 ** 53, 1], 2 ** 53],
  [[2 ** 53, 1, Number.MIN_VALUE], 2 ** 53 + 2],
  [[2 ** 1000, 2 ** 947, Number.MIN_VALUE], 2 ** 1000 + 2 ** 948],
  [[2 ** 1000, 2 ** 947, -Number.MIN_VALUE], 2 ** 1000],
  [[1e308, 1e308, -1e308], 1e308],
  [[1e308, 1e308], Infinity],
  [[1, Infinity], Infinity],
  [[1, -Infinity], -Infinity],
  [[Infinity, -Infinity], NaN],
  [[1, NaN], NaN],
])('%j adds up to %d, and leaves no trace', (values, total) => {
  const { rows, summary } = totals()
  rows.replaceAll(values.map((value, id) => ({ id, value })))
  expect(summary.get().sum).toBe(total)
  rows.replaceAll([{ id: 0, value: 1e-300 }])
  expect(summary.get()).toStrictEqual({ count: 1, sum: 1e-300, mean: 1e-300, min: 1e-300, max: 1e-300 })
})

test('over no items, there is a count and a sum, and no mean, least or greatest', () => {
  const none = { count: 0, sum: 0, mean: undefined, min: undefined, max: undefined }
  expect(totals().summary.get()).toStrictEqual(none)
})
