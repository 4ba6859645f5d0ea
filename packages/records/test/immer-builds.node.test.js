// immer's production builds shorten the names that src/drafts/immer.ts answers to. These releases cover each spelling.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { SortedMap, field, freeze, produce, record } from '@selfsame/records'
import { describe, expect, test } from 'vitest'

const require = createRequire(import.meta.url)
const RELEASES = ['immer-10.0', 'immer-10.2', 'immer-11.0', 'immer-11.1', 'immer-11.2', 'immer']
const FILES = [
  'immer.mjs',
  'immer.production.mjs',
  'cjs/immer.cjs.development.js',
  'cjs/immer.cjs.production.js',
]
const builds = RELEASES.flatMap((release) => FILES.map((file) => [release, file]))

const Stock = record('Stock', { count: field() })
const base = freeze({
  object: { inner: { n: 1 } },
  list: [{ n: 1 }],
  map: new Map([['a', { n: 1 }]]),
  sorted: new SortedMap([['a', { n: 1 }]]),
  set: new Set([1]),
  stock: Stock.of(1),
})

function editEach(draft) {
  draft.object.inner.n = 2
  draft.list.push({ n: 2 })
  draft.map.get('a').n = 2
  draft.sorted.get('a').n = 2
  draft.set.add(2)
  draft.stock.count = 2
}
const edited = produce(base, editEach)

describe.for(builds)('%s, %s', async ([release, file]) => {
  const path = join(dirname(require.resolve(release)), '..', file)
  const immer = file.endsWith('.mjs') ? await import(path) : require(path)
  immer.enableMapSet()
  immer.enablePatches()

  test('isDraft, original and current answer for every kind of draft', () => {
    produce(base, (draft) => {
      expect(immer.current(draft)).toBe(base)
      editEach(draft)
      for (const key of Object.keys(base)) {
        expect(immer.isDraft(draft[key])).toBe(true)
        expect(immer.current(draft[key])).toEqual(edited[key])
        Object.isFrozen(draft[key])
        expect(immer.original(draft[key])).toBe(base[key])
      }
    })
  })

  test('produce on a draft sees its edits, and leaves it alone', () => {
    const result = produce(base, (draft) => {
      editEach(draft)
      const copies = {
        object: immer.produce(draft.object, (object) => void (object.inner.n *= 10)),
        list: immer.produce(draft.list, (list) => void (list[0].n *= 10)),
        map: Array.from(immer.produce(draft.map, (map) => void (map.get('a').n *= 10))),
        set: Array.from(immer.produce(draft.set, (set) => void set.add(3))),
      }
      expect(freeze(copies)).toEqual({
        object: { inner: { n: 20 } },
        list: [{ n: 10 }, { n: 2 }],
        map: [['a', { n: 20 }]],
        set: [1, 2, 3],
      })
      expect(() => immer.produce(draft.stock, (stock) => void (stock.count = -1))).toThrow(/immer/i)
    })
    expect(result).toEqual(edited)
  })

  test("patches of a map's draft hold its old values", () => {
    produce(base, (draft) => {
      const [, , inverse] = immer.produceWithPatches(draft.map, (map) => void map.set('a', 2))
      expect(freeze(inverse)).toEqual([{ op: 'replace', path: ['a'], value: { n: 1 } }])
    })
  })
})

function runInProduction(program, ...flags) {
  const options = {
    cwd: import.meta.dirname,
    env: { ...process.env, NODE_ENV: 'production' },
    encoding: 'utf8',
  }
  return JSON.parse(execFileSync(process.execPath, [...flags, '--eval', program], options))
}

test.for(['redux-toolkit-2.2', '@reduxjs/toolkit'])(
  'the sorted adapter of %s works in production',
  (name) => {
    const program = `
    const { produce } = require('@selfsame/records')
    const adapter = require('${name}').createEntityAdapter({ sortComparer: (a, b) => a.rank - b.rank })
    const base = adapter.addMany(adapter.getInitialState(), [{ id: 'a', rank: 1 }, { id: 'b', rank: 2 }])
    const result = produce(base, (draft) => {
      adapter.updateOne(draft, { id: 'a', changes: { rank: 3 } })
      adapter.upsertMany(draft, [{ id: 'c', rank: 0 }, { id: 'd', rank: 9 }])
      adapter.removeOne(draft, 'd')
    })
    console.log(JSON.stringify(result.ids))`
    expect(runInProduction(program)).toEqual(['c', 'b', 'a'])
  },
)

test('importing the package and running a recipe loads no immer', () => {
  const program = `
    require('@selfsame/records').produce({ n: 1 }, (draft) => { require('node:util').inspect(draft) })
    console.log(JSON.stringify(Object.keys(require.cache).filter((file) => file.includes('node_modules'))))`
  expect(runInProduction(program, '--no-experimental-require-module')).toEqual([])
})
