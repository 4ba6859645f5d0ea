import { readFileSync } from 'node:fs'
import { replaceEqualDeep } from '@tanstack/query-core'
import { describe, expect, test } from 'vitest'
import { OURS } from '../src/case.ts'
import { comparing, freezing, hashing } from '../src/cases/documents.ts'
import { cases } from '../src/cases/index.ts'
import { hittingFresh } from '../src/cases/memo.ts'
import { refetches, sharing } from '../src/cases/sharing.ts'
import { shapes } from '../src/data/documents.ts'
import { verify } from '../src/measure/verify.ts'

const flightsFile = new URL('../node_modules/vega-datasets/data/flights-20k.json', import.meta.url)
const context = { size: (full) => Math.min(full, 40), flightsJson: readFileSync(flightsFile, 'utf8') }

async function runOnce(trial) {
  const input = trial.input(0)
  verify(trial, await trial.run(input), input)
}

describe.each(cases.filter(({ needsPage }) => !needsPage).map((each) => [each.name, each]))(
  '%s',
  (_name, { contenders }) => {
    test.each(Object.entries(contenders))(
      '%s answers right, and could not skip the work',
      async (_name, contender) => {
        const trial = await contender(context)
        await runOnce(trial)
        await expect(runOnce({ ...trial, run: () => undefined })).rejects.toThrow('wrong answer')
      },
    )
  },
)

test.each(
  Object.entries({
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
  await expect(runOnce(trial)).rejects.toThrow('wrong answer')
})

test('every case has a name of its own, and targets that name its contenders', () => {
  expect(new Set(cases.map(({ name }) => name)).size).toBe(cases.length)
  for (const { contenders, targets = [] } of cases) {
    const named = [OURS, ...targets.map(({ peer }) => peer)]
    expect(Object.keys(contenders)).toEqual(expect.arrayContaining(named))
  }
})
