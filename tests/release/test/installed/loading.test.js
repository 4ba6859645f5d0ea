import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { createConsumer, runIn } from '../support/consumer.js'
import { entries } from '../support/packages.js'

const { consumers, env, folder, tarball } = inject('release')
const MAIN_JOB = { first: [30, 5], other: [12, 30], same: true, hits: 1, misses: 2 }

describe.for(Object.keys(consumers))('installed from %s', (way) => {
  test('a freshly built, equal query is a cache hit', async () => {
    expect(await runIn(consumers[way], 'main-job.js')).toEqual(MAIN_JOB)
  })

  test('import and require give the same exports, for every subpath', async () => {
    const loaded = await runIn(consumers[way], 'load.cjs', ...entries.map(({ path }) => path))
    const expected = { names: expect.arrayContaining([expect.any(String)]), same: true }
    expect(loaded).toEqual(Object.fromEntries(entries.map(({ path }) => [path, expected])))
  })
})

test('the root package works without React and Vue, and installs neither', async () => {
  const consumer = await createConsumer(join(folder, 'no-frameworks'), env, [tarball], 'selfsame/')
  expect(await runIn(consumer, 'main-job.js')).toEqual(MAIN_JOB)
  expect(['react', 'vue'].filter((name) => existsSync(join(consumer.folder, 'node_modules', name)))).toEqual(
    [],
  )
})
