import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Registry } from '@selfsame/registry'
import * as first from '@selfsame/selectors'
import { afterAll, describe, expect, test } from 'vitest'

const installed = join(import.meta.dirname, '..')
const folder = mkdtempSync(join(tmpdir(), 'selfsame-copy-'))
afterAll(() => rmSync(folder, { recursive: true }))

/** Another copy of this package, with its own copy of the signals. */
function loadCopy() {
  for (const part of ['package.json', 'dist', 'node_modules/@preact/signals-core']) {
    cpSync(realpathSync(join(installed, part)), join(folder, part), { recursive: true })
  }
  symlinkSync(join(installed, 'node_modules/@selfsame'), join(folder, 'node_modules/@selfsame'), 'junction')
  return createRequire(import.meta.url)(join(folder, 'dist/index.js'))
}
const second = loadCopy()

describe.each([
  ['the first copy', first, second],
  ['the second copy', second, first],
])('a store of %s', (_, maker, user) => {
  test("is followed by the other's computed values and effects, with its paths and selections", () => {
    expect(maker.createStore).not.toBe(user.createStore)
    const store = maker.createStore({ n: 1 })
    const [path, double] = [store.at('n'), store.select(({ n }) => n * 2)]
    const all = user.computed(() => [store.get().n, path.get(), double.get()])
    expect(all.get()).toEqual([1, 1, 2])
    path.set(2)
    const seen = []
    const stop = user.effect(() => void seen.push(all.get()))
    user.batch(() => [3, 4].forEach(path.set))
    stop()
    expect(seen).toEqual([
      [2, 2, 4],
      [4, 4, 8],
    ])
  })
})

test('both copies follow one registry', () => {
  const rows = new Registry({ key: (row) => row.id })
  const sizes = [first, second].map(({ computed, reactive }) => computed(() => reactive(rows).size))
  expect(sizes.map((size) => size.get())).toEqual([0, 0])
  rows.add({ id: 1 })
  expect(sizes.map((size) => size.get())).toEqual([1, 1])
})
