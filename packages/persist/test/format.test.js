import { createCodec } from '@selfsame/codec'
import { equals } from '@selfsame/equality'
import { SortedMap, field, record } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { createStore } from '@selfsame/selectors'
import { describe, expect, test } from 'vitest'
import kinds from './fixtures/format-1-kinds.json'
import golden from './fixtures/format-1.json'
import second from './fixtures/format-2.json'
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

function load(source, k, options) {
  const { stop, errors } = attach(source, memory({ k }), options)
  stop()
  return errors
}

test('every kind of value that was stored in format 1 opens whole', () => {
  const Point = record('Point', { x: field(), y: field() })
  const loaded = stateIn(memory({ k: kinds.kinds }), { codec: createCodec({ types: [Point] }) })
  const expected = {
    at: Point.of(1, -0),
    big: 1n,
    bytes: Uint8Array.of(1, 2, 255),
    sorted: new SortedMap([
      [1, 'a'],
      [2, 'b'],
    ]),
    seats: new Map([[[1, 'A'], undefined]]),
    text: '日本語\ud800\r\n',
  }
  expect([equals(loaded, expected), loaded.sorted instanceof SortedMap]).toEqual([true, true])
  const rows = new Registry({ key: (row) => row.at })
  load(rows, kinds.registry)
  expect([...rows]).toEqual([
    { at: [2, 'b'], note: '日本語' },
    { at: [1, 'a'], note: '<b>' },
  ])
})

test('the golden texts of format 2 are written and loaded', () => {
  expect(textOf({ title: '日本語の題' }, { version: 3 })).toBe(second.first)
  expect(stateIn(memory({ k: second.first }), { version: 3 })).toEqual({ title: '日本語の題' })
  const [store, items] = [
    createStore({ view: { zoom: 1, tip: true, grid: 8 } }),
    new Registry({ key: (item) => item.id }),
  ]
  expect([load(store, second.deleted), load(items, second.split)]).toEqual([[], []])
  expect([store.get(), [...items]]).toEqual([{ view: { zoom: 2, grid: 8 } }, [{ id: 2 }, { id: 1 }]])
})

test('Japanese text is at most one and a half times as long as its JSON', () => {
  const notes = Array.from({ length: 200 }, (_, id) => ({
    id,
    text: `${id}番目のメモです。明日の会議の資料を準備する。`,
  }))
  for (const codec of [undefined, createCodec()]) {
    const k = textOf(notes, { codec })
    expect(k.length).toBeLessThanOrEqual(1.5 * JSON.stringify(notes).length)
    expect(stateIn(memory({ k }))).toEqual(notes)
  }
})

test('text that only looks like an escape, or must stay one, comes back as it was', () => {
  const texts = [
    '\\u65e5日',
    '\\\\日',
    '日\ud800日\udc00\0\ufffd\u2028"\n<',
    '😀'.repeat(3000),
    '日' + '😀'.repeat(3000),
  ]
  const k = textOf(texts)
  expect([stateIn(memory({ k })), k.isWellFormed()]).toEqual([texts, true])
})

test('unescaped text that was read in the wrong encoding is refused, not loaded as other characters', () => {
  // The bytes of the first two characters in Shift JIS, read as UTF-8.
  const k = second.first.replace('日本', new TextDecoder().decode(Uint8Array.of(0x93, 0xfa, 0x96, 0x7b)))
  expect(load(createStore(0), k, { version: 3 })[0].message).toContain('encoding')
})

const utf16 = (text) => text.replaceAll(/[^]/g, '$&\0')

describe.each([
  ['format 1', kinds.json],
  ['format 2', textOf(1234, { codec: JSON })],
])('a text in %s', (_, text) => {
  test.each([
    ['CRLF after its first line and LF before its last', text.replace('\n', '\r\n')],
    ['LF after its first line and CRLF before its last', text.replace('\nend', '\r\nend')],
    ['bare CRs', text.replaceAll('\n', '\r') + '\r'],
    ['trailing spaces', text.replaceAll('\n', ' \t\n') + ' \n'],
  ])('loads with %s', (_name, k) => {
    expect(stateIn(memory({ k }), { codec: JSON })).toBe(1234)
  })

  test.each([
    ['UTF-16', '\ufffd\ufffd' + utf16(text)],
    ['UTF-16', '\0' + utf16(text).slice(0, -1)],
    ['is empty', ''],
    ['is empty', ' \n'],
    ['cut short', text.slice(0, -2)],
  ])('is refused with the cause "%s", and not given to adopt', (cause, k) => {
    const errors = load(createStore(0), k, { codec: JSON, adopt: () => 1 })
    expect(errors).toMatchObject([{ code: 'invalid-text', message: expect.stringContaining(cause) }])
  })
})

test.each([
  '{"clock":{"a":1}}',
  '{"origin":"a","clock":{"a":"1"}}',
  '{"origin":"a","deleted":[1]}',
  '{origin}',
])('the head %s is refused as damaged', (head) => {
  const [error] = load(createStore(0), `selfsame-state 2 ${head} version 0\n1\nend`, { codec: JSON })
  expect(error.message).toContain('damaged')
})
