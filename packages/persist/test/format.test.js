import { equals } from '@selfsame/equality'
import { Registry } from '@selfsame/registry'
import { expect, test } from 'vitest'
import golden from './fixtures/format-1.json'
import { attach, memory, stateIn, textOf } from './support/storages.js'

const state = { title: 'Café', tags: new Set(['a']), due: new Date(0) }

test('the golden texts load', () => {
  const items = new Registry({ key: (item) => item.id })
  attach(items, memory({ k: golden.registry })).stop()
  expect([...items]).toEqual([{ id: 2 }, { id: 1 }])
  expect(equals(stateIn(memory({ k: golden.store }), { version: 2 }), state)).toBe(true)
  expect(stateIn(memory({ k: golden.empty }))).toBe(undefined)
})

test("the codec's text stands whole between the first line and the last", () => {
  const codec = { stringify: String, parse: String }
  expect(textOf(' a\nend\n', { codec, version: 7 })).toMatch(
    /^selfsame-state 2 \S+ version 7\n a\nend\n\nend$/,
  )
  for (const text of ['', ' a\nend\n', 'ends in a return\r']) {
    expect(stateIn(memory({ k: textOf(text, { codec }) }), { codec })).toBe(text)
  }
})

test.each([
  ['a byte-order mark', '\uFEFF' + golden.store],
  ['Windows line endings', golden.store.replaceAll('\n', '\r\n') + '\r\n'],
  ['indented JSON', golden.store.replace(/\{.*\}/, (json) => JSON.stringify(JSON.parse(json), null, 2))],
])('a file that an editor saved with %s loads', (_, k) => {
  expect(equals(stateIn(memory({ k }), { version: 2 }), state)).toBe(true)
})
