import { replaceEqualDeep } from '@tanstack/query-core'
import { describe, expect, test } from 'vitest'
import { byPosition } from '../src/app/edits.ts'
import { immerStore } from '../src/app/stores.ts'
import { OURS } from '../src/case.ts'
import { updating } from '../src/cases/application-writes.ts'
import { comparing, freezing, hashing } from '../src/cases/documents.ts'
import { cases } from '../src/cases/index.ts'
import { hittingFresh } from '../src/cases/memo.ts'
import { refetches, sharing } from '../src/cases/sharing.ts'
import { shapes } from '../src/data/documents.ts'
import { PUBLISHED } from '../src/published.ts'
import { context, runTurns } from './trials.js'

describe.each(cases.filter(({ needsPage }) => !needsPage).map((each) => [each.name, each]))(
  '%s',
  (_name, { contenders }) => {
    test.each(Object.entries(contenders))(
      '%s answers right, and could not skip the work',
      async (_name, contender) => {
        const trial = await contender(context)
        await runTurns(trial)
        await expect(runTurns({ ...trial, run: () => undefined }, [2])).rejects.toThrow('wrong answer')
      },
    )
  },
)

const updatingWith = (spoil) => updating(byPosition, 1000, (initial) => spoil(immerStore(initial)))

test.each(
  Object.entries({
    'a store that notifies nobody': updatingWith((store) => ({ ...store, subscribe() {} })),
    'a store that applies a recipe twice': updatingWith((store) => ({
      ...store,
      update: (recipe) =>
        store.update((draft) => {
          recipe(draft)
          recipe(draft)
        }),
    })),
    'a store that copies untouched rows': updatingWith((store) => ({
      ...store,
      get: () => structuredClone(store.get()),
    })),
    'an equals that always agrees': comparing(shapes.flights, () => true),
    'an equals by reference': comparing(shapes.flights, Object.is),
    'a hash of the first row only': hashing(shapes.flights, (rows) => JSON.stringify(rows[0])),
    'a shallow freeze': freezing(shapes['nested rows'], Object.freeze),
    'a memo that never hits': hittingFresh(10, (fn) => fn),
    'a share that shares nothing': sharing(shapes.flights, refetches.unchanged, (_, next) => next, true),
    'a share that loses an update': sharing(shapes.flights, refetches['3 rows changed'], (old) => old, true),
    'a share that should follow moved rows, and does not': sharing(
      shapes.flights,
      refetches['row inserted at the top'],
      replaceEqualDeep,
      true,
    ),
  }),
)('%s fails', async (_name, contender) => {
  const trial = await contender(context)
  await expect(runTurns(trial)).rejects.toThrow('wrong answer')
})

test('every case has a name of its own, and targets that name its contenders', () => {
  expect(new Set(cases.map(({ name }) => name)).size).toBe(cases.length)
  for (const { contenders, targets = [] } of cases) {
    const named = [OURS, ...targets.map(({ peer }) => peer)]
    expect(Object.keys(contenders)).toEqual(expect.arrayContaining(named))
  }
})

test.each(PUBLISHED.flatMap(({ rows }) => rows))(
  'the published row $label names a case and its peers',
  (row) => {
    const { contenders } = cases.find(({ name }) => name === row.case)
    expect(Object.keys(contenders)).toEqual(expect.arrayContaining([OURS, ...(row.peers ?? [])]))
  },
)
