import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { runIn } from '../support/consumer.js'

const { consumers } = inject('release')
const program = join(import.meta.dirname, '../support/server-components.js')

// A nested record goes through `toJSON`, of which React's development build complains.
const REPORTS = { development: [expect.stringContaining('Objects with toJSON methods')], production: [] }

test.for([
  ['development', 'registry'],
  ['production', 'registry'],
  ['production', 'git'],
])('in %s, a record crosses the boundary with its fields by name, installed from %s', async ([mode, way]) => {
  const { folder, env, prefix } = consumers[way]
  const consumer = { folder, env: { ...env, NODE_ENV: mode } }
  expect(await runIn(consumer, '--conditions=react-server', program, prefix + 'records')).toEqual({
    arrived: {
      prop: '{ x: 1, y: 2 }',
      result: '{ x: 1, y: 2 }',
      promised: '{ x: 1, y: 2 }',
      nested: '{ line: { ends: [ { x: 1, y: 2 }, { x: 3, y: 4 } ] } }',
      last: '{ x: 499, y: 0 }',
      mutable: '{ counter: { count: 5 } }',
      frozen: "{ map: Map(1) { 'a' => { x: 1, y: 2 } }, set: Set(1) { 1 }, date: 1970-01-01T00:00:00.000Z }",
    },
    reported: REPORTS[mode],
  })
})
