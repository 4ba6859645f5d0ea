import { ValueMap } from '@selfsame/registry'
import { createStore } from '@selfsame/selectors'
import { expect, test } from 'vitest'

const rows = (length) => Array.from({ length }, (_, id) => ({ id, tags: ['x'] }))

test.each([
  ['a hole', () => Array(1)],
  ["an array's subclass", () => class extends Array {}.of(1)],
  ['a ValueMap', () => new ValueMap([[[1], 2]])],
])('setting %s again changes nothing, though freezing changes its form', (_, make) => {
  const store = createStore({ part: make() })
  const before = store.get()
  store.set({ part: make() })
  expect(store.get()).toBe(before)
})

test('a long list loaded into a blank state is frozen, and shared from then on', () => {
  const store = createStore({ rows: [], drafts: [] })
  const { drafts } = store.get()
  store.set({ rows: rows(2000), drafts: [] })
  const loaded = store.get()
  store.set({ rows: rows(2001), drafts: [] })
  expect([loaded.drafts === drafts, Object.isFrozen(loaded.rows[1999].tags)]).toEqual([true, true])
  expect(store.get().rows[1999]).toBe(loaded.rows[1999])
})

test('a row that was selected before its list was loaded stays apart from its equal in the list', () => {
  const store = createStore({ rows: [], selected: rows(8)[7] })
  const { selected } = store.get()
  store.set({ rows: rows(2000), selected })
  expect(store.get().rows[7]).not.toBe(selected)
  expect(store.get().selected).toBe(selected)
})
