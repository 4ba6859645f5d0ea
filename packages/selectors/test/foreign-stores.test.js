import { createSelector, stable } from '@selfsame/selectors'
import { expect, test, vi } from 'vitest'

const rows = [
  { id: 1, team: 'a' },
  { id: 2, team: 'b' },
]

function setUp(options) {
  const combine = vi.fn((list, query) =>
    list.filter((row) => query.teams.includes(row.team)).map(({ id }) => ({ id })),
  )
  return { combine, select: createSelector([(state) => state.rows, (_, query) => query], combine, options) }
}

test('each structural argument has its own result, kept while its inputs are', () => {
  const { combine, select } = setUp()
  const [a, b] = ['a', 'b'].map((team) => select({ rows }, { teams: [team] }))
  expect([
    select({ rows, other: 1 }, { teams: ['a'] }) === a,
    select({ rows }, { teams: ['b'] }) === b,
  ]).toEqual([true, true])
  expect(combine).toHaveBeenCalledTimes(2)
})

test('a recomputed result is shared with the last', () => {
  const { select } = setUp()
  const before = select({ rows }, { teams: ['a'] })
  expect(select({ rows: [...rows, { id: 3, team: 'b' }] }, { teams: ['a'] })).toBe(before)
  expect(select({ rows: [{ id: 0, team: 'a' }, ...rows] }, { teams: ['a'] })[1]).toBe(before[0])
})

test('an argument that is edited between calls counts by its new value', () => {
  const { select } = setUp()
  const [state, query] = [{ rows }, { teams: ['a'] }]
  select(state, query)
  query.teams.push('b')
  expect([select(state, query).length, select({ rows }, { teams: ['a'] }).length]).toEqual([2, 1])
})

test('the cache is bounded', () => {
  const { combine, select } = setUp({ maxSize: 2 })
  const state = { rows }
  for (const team of ['a', 'b', 'c', 'c', 'a']) select(state, { teams: [team] })
  expect(combine).toHaveBeenCalledTimes(4)
})

test('inputs may be listed one by one, and be selectors themselves', () => {
  const count = createSelector(
    setUp().select,
    (state) => state.bonus,
    (list, bonus) => list.length + bonus,
  )
  expect(count({ rows, bonus: 10 }, { teams: ['a'] })).toBe(11)
})

test('a combiner that throws does so each time, and recovers', () => {
  const select = createSelector([(state) => state.text], JSON.parse)
  const bad = { text: '{' }
  select({ text: '1' })
  expect(() => select(bad)).toThrow(SyntaxError)
  expect(() => select(bad)).toThrow(SyntaxError)
  expect(select({ text: '2' })).toBe(2)
})

test('a mistaken input is named by position', () => {
  expect(() => createSelector([String, undefined], String)).toThrow(
    "createSelector's input 1 must be a function, but got undefined.",
  )
})

test('stable keeps a result for each extra argument, so callers do not disturb each other', () => {
  const select = stable((state, id) => [state.a, id])
  const [one, two] = [select({ a: 1 }, 1), select({ a: 1 }, 2)]
  expect([select({ a: 1 }, 1) === one, select({ a: 1 }, 2) === two, select({ a: 2 }, 1)]).toEqual([
    true,
    true,
    [2, 1],
  ])
})
