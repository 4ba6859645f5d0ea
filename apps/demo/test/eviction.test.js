import { setTimeout } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, onTestFinished, test } from 'vitest'
import { byValue, history, page, query, summary } from '../src/by-value/state.ts'
import { DELAY } from '../src/query/options.ts'
import { CACHE_SIZE } from '../src/side.ts'
import { flights } from './flights.js'

setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

test('the collections of an evicted query are let go, and those of a cached one are kept', async () => {
  byValue.load({ airports: [], flights: flights.slice(0, 500).map((flight, id) => ({ id, ...flight })) })
  for (const readable of [summary, page(0, 10)]) onTestFinished(readable.subscribe(() => {}))

  // A view's collections refer to its query, so the query cannot be collected before they are.
  const queries = DELAY.stops.slice(1).map((latest) => {
    byValue.filter({ delay: [DELAY.stops[0], latest], sort: 'delay' })
    byValue.report()
    return new WeakRef(query.get())
  })
  history.clear()
  await setTimeout()
  collectGarbage()
  expect(queries.map((weak) => weak.deref() !== undefined)).toEqual([
    false,
    false,
    ...Array(CACHE_SIZE).fill(true),
  ])
})
