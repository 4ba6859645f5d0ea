import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit'
import * as selfsame from '@selfsame/selectors'
import * as reselect from 'reselect'
import { describe, expect, test } from 'vitest'

const state = { scores: [3, 8], user: 'Ann' }
const selectScores = ({ scores }) => scores
const total = (scores) => scores.reduce((sum, score) => sum + score, 0)

describe.each([
  ['reselect', reselect],
  ['Selfsame', selfsame],
])('the same program on %s', (_, { createSelector, createStructuredSelector }) => {
  test('inspects a selector', () => {
    const select = createSelector.withTypes().withTypes()([selectScores], total)
    expect([select.resultFunc, select.dependencies, select.lastResult()]).toEqual([
      total,
      [selectScores],
      undefined,
    ])
    for (const each of [state, state, { ...state }, { scores: [1] }]) select(each)
    expect([select.recomputations(), select.dependencyRecomputations(), select.lastResult()]).toEqual([
      2, 3, 1,
    ])
    select.resetRecomputations()
    select.resetDependencyRecomputations()
    expect([select.recomputations(), select.dependencyRecomputations()]).toEqual([0, 0])
  })

  test('clears its caches', () => {
    const select = createSelector([selectScores], (scores) => [...scores])
    const before = select(state)
    select.clearCache()
    select.memoizedResultFunc.clearCache()
    expect([select(state) === before, select.recomputations()]).toEqual([false, 2])
  })

  test('calls the memoised combiner', () => {
    const { memoizedResultFunc, recomputations } = createSelector([selectScores], total)
    expect([memoizedResultFunc(state.scores), memoizedResultFunc(state.scores), recomputations()]).toEqual([
      11, 11, 1,
    ])
  })

  test('tunes the cache and the checks', () => {
    const select = createSelector(selectScores, total, {
      memoize: reselect.lruMemoize,
      memoizeOptions: { maxSize: 10 },
      argsMemoize: reselect.weakMapMemoize,
      argsMemoizeOptions: {},
      devModeChecks: { inputStabilityCheck: 'never' },
    })
    expect([select(state), select({ ...state }), select.recomputations()]).toEqual([11, 11, 1])
  })

  test('makes a structured selector', () => {
    const inputs = { user: ({ user }) => user, score: ({ scores }, at) => scores[at] }
    for (const select of [
      createStructuredSelector.withTypes()(inputs),
      createStructuredSelector(inputs, reselect.createSelector),
    ]) {
      expect(select(state, 1)).toEqual({ user: 'Ann', score: 8 })
      expect(select({ ...state }, 1)).toBe(select(state, 1))
    }
    expect(createStructuredSelector({})(state)).toEqual({})
    expect(() => createStructuredSelector({ user: 'name' })).toThrow(TypeError)
  })
})

test("createSelector serves an entity adapter's selectors, in a reducer too", () => {
  const adapter = createEntityAdapter()
  const { createSelector } = selfsame
  const local = adapter.getSelectors(undefined, { createSelector })
  const { selectAll, selectById, selectTotal } = adapter.getSelectors((root) => root.todos, {
    createSelector,
  })
  const { reducer, actions } = createSlice({
    name: 'todos',
    initialState: adapter.getInitialState(),
    reducers: {
      add(draft, { payload }) {
        adapter.addOne(draft, { id: local.selectTotal(draft), title: payload })
      },
      finish(draft, { payload }) {
        local.selectById(draft, payload).done = true
      },
    },
  })
  const store = configureStore({ reducer: { todos: reducer } })
  for (const title of ['wash', 'dry']) store.dispatch(actions.add(title))
  const first = selectById(store.getState(), 0)
  local.selectById(store.getState().todos, 1)
  store.dispatch(actions.finish(1))
  expect(selectAll(store.getState())).toEqual([first, { id: 1, title: 'dry', done: true }])
  expect([selectById(store.getState(), 0) === first, selectTotal(store.getState())]).toEqual([true, 2])
})

test('a selector for each id compares the changed table once, and not once each', () => {
  let reads = 0
  const tableOf = (version) => ({
    get version() {
      reads++
      return version
    },
  })
  const select = selfsame.createSelector([(root) => root.table, (_, id) => id], (_table, id) => id)
  const readsFor = (ids) => {
    reads = 0
    for (const root of [{ table: tableOf(1) }, { table: tableOf(2) }]) for (const id of ids) select(root, id)
    return reads
  }
  expect(readsFor([1, 2, 3, 4, 5])).toBe(readsFor([6]))
})

test('a misspelt option is still refused', () => {
  expect(() => selfsame.createSelector([selectScores], total, { maxsize: 1 })).toThrow('no option "maxsize"')
})
