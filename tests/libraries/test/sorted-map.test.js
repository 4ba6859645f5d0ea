import { configureStore, createSlice } from '@reduxjs/toolkit'
import { equals } from '@selfsame/equality'
import { SortedMap } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { expect as expectInJest } from 'expect'
import { observable } from 'mobx'
import { proxy, snapshot } from 'valtio/vanilla'
import { expect, test } from 'vitest'
import { reactive, readonly, ref } from 'vue'

const mapOf = (name) => new SortedMap([[[1, 'A'], name]])

test("Jest's toEqual goes by the entries, and prints the ones that differ", () => {
  expectInJest({ map: mapOf('Ann') }).toStrictEqual({ map: mapOf('Bo').with([1, 'A'], 'Ann') })
  const { message } = errorOf(() => expectInJest({ map: mapOf('Ann') }).toEqual({ map: mapOf('Bo') }))
  expect(message).toMatch(/SortedMap.*"Bo".*"Ann"/s)
})

test.each([
  ["Vue's ref", (state) => ref(state).value],
  ["Vue's readonly", (state) => readonly(reactive(state))],
  ['MobX', observable],
  ['valtio', (state) => snapshot(proxy(state))],
])('%s holds it as it is', (_, wrap) => {
  const map = mapOf('Ann')
  const state = wrap({ map })
  expect(state.map).toBe(map)
  expect(equals(state, { map: mapOf('Ann') })).toBe(true)
})

test('a Redux Toolkit reducer can replace it', () => {
  const rename = (state, { payload }) => void (state.map = state.map.with([1, 'A'], payload))
  const slice = createSlice({ name: 'seats', initialState: { map: mapOf('Ann') }, reducers: { rename } })
  const store = configureStore({
    reducer: slice.reducer,
    middleware: (standard) => standard({ serializableCheck: false }),
  })
  store.dispatch(slice.actions.rename('Bo'))
  expect(store.getState().map).toEqual(mapOf('Bo'))
})
