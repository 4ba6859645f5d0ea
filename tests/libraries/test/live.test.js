import { configureStore, createSlice, prepareAutoBatched } from '@reduxjs/toolkit'
import { live, sum } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { useSelector } from '@selfsame/vue'
import { expect, test } from 'vitest'
import { effectScope, reactive, watch } from 'vue'
import { createStore } from 'zustand/vanilla'

const someRows = () => [0, 1, 2].map((id) => ({ id, score: id }))
const key = ({ id }) => id

function reduxRows() {
  function score(rows, { payload }) {
    rows[payload.id].score = payload.score
  }
  const { reducer, actions } = createSlice({
    name: 'rows',
    initialState: someRows(),
    reducers: { score, scoreQuietly: { reducer: score, prepare: prepareAutoBatched() } },
  })
  const store = configureStore({ reducer })
  const list = { get: () => store.getState(), subscribe: (listener) => store.subscribe(listener) }
  return { store, actions, rows: live(list, { key }) }
}

test('a Redux list is followed, and callbacks run only for the item that a reducer edited', () => {
  const { store, actions, rows } = reduxRows()
  const mapped = []
  const heard = []
  rows
    .map(({ id, score }) => {
      mapped.push(id)
      return score
    })
    .subscribe((scores) => heard.push(scores.join()))
  store.dispatch(actions.score({ id: 1, score: 9 }))
  expect(heard).toEqual(['0,1,2', '0,9,2'])
  expect(mapped).toEqual([0, 1, 2, 1])
})

test('a read is right while Redux Toolkit holds back its notification', () => {
  const { store, actions, rows } = reduxRows()
  const totals = rows.summarize({ score: sum(({ score }) => score) })
  const heard = []
  totals.subscribe(({ score }) => heard.push(score))
  store.dispatch(actions.scoreQuietly({ id: 0, score: 10 }))
  expect(heard).toEqual([3])
  expect(totals.get()).toEqual({ score: 13 })
})

test('a zustand list is followed, and its items are neither copied nor frozen', () => {
  const store = createStore(() => ({ rows: someRows(), theme: 'dark' }))
  const best = live({ get: () => store.getState().rows, subscribe: store.subscribe }, { key })
    .sortBy(({ score }) => score, 'descending')
    .slice(0, 1)
  const heard = []
  best.subscribe(([row]) => heard.push(row))
  const added = { id: 3, score: 7 }
  store.setState({ theme: 'light' })
  store.setState(({ rows }) => ({ rows: [added, ...rows] }))
  expect(heard).toHaveLength(2)
  expect(heard[1]).toBe(added)
  expect(Object.isFrozen(added)).toBe(false)
})

test("a collection works inside Vue's reactive state, and a page follows both it and its position", () => {
  const rows = new Registry({ key })
  rows.replaceAll(someRows())
  const state = reactive({ sorted: live(rows).sortBy(({ score }) => score), start: 0 })
  const heard = []
  const scope = effectScope()
  scope.run(() => {
    const page = useSelector(() => state.sorted.slice(state.start, state.start + 1))
    watch(page, ([row]) => heard.push(row.id), { flush: 'sync', immediate: true })
  })
  state.start = 1
  rows.set({ id: 2, score: 5 })
  rows.delete(0)
  scope.stop()
  expect(heard).toEqual([0, 1, 2])
})
