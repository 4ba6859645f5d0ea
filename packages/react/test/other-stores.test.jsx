// @vitest-environment happy-dom
import { configureStore, createSlice } from '@reduxjs/toolkit'
import { share } from '@selfsame/equality'
import { createSelector, stable } from '@selfsame/selectors'
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
import { act, render, renderHook, waitFor } from '@testing-library/react'
import { memo } from 'react'
import { Provider, useSelector } from 'react-redux'
import { expect, test, vi } from 'vitest'
import { create } from 'zustand'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

test('Redux Toolkit: components with their own inline queries share one selector, and render only on a change', () => {
  const slice = createSlice({
    name: 'todos',
    initialState: {
      items: [
        { text: 'a', tag: 'home' },
        { text: 'b', tag: 'work' },
      ],
      clicks: 0,
    },
    reducers: {
      add: (state, action) => void state.items.push(action.payload),
      click: (state) => void state.clicks++,
    },
  })
  const store = configureStore({ reducer: slice.reducer })
  const combine = vi.fn((items, query) =>
    items.filter((item) => item.tag === query.tag).map((item) => item.text),
  )
  const selectTexts = createSelector([(state) => state.items, (_, query) => query], combine)
  const rendered = []
  const List = ({ tag }) => (rendered.push(tag), useSelector((state) => selectTexts(state, { tag })).join(''))
  const { container } = render(
    <Provider store={store} stabilityCheck="always" identityFunctionCheck="always">
      <List tag="home" />
      <List tag="work" />
    </Provider>,
  )
  act(() => void store.dispatch(slice.actions.click()))
  expect([rendered, combine.mock.calls.length]).toEqual([['home', 'work'], 2])
  act(() => void store.dispatch(slice.actions.add({ text: 'c', tag: 'work' })))
  expect([container.textContent, rendered, combine.mock.calls.length]).toEqual([
    'abc',
    ['home', 'work', 'work'],
    4,
  ])
})

const selectPair = stable((state) => [state.a, state.b])

test.each([
  ['inline', () => stable((state) => [state.a, state.b])],
  ['made once', () => selectPair],
])('zustand: a stable selector, %s, neither loops nor renders for another field', (_, getSelector) => {
  const useStore = create(() => ({ a: 1, b: 2, c: 3 }))
  const hook = vi.fn(() => useStore(getSelector()))
  const { result } = renderHook(hook)
  act(() => useStore.setState({ c: 4 }))
  expect(hook).toHaveBeenCalledTimes(1)
  act(() => useStore.setState({ a: 5 }))
  expect([result.current, hook.mock.calls.length]).toEqual([[5, 2], 2])
})

test.each([
  ['with share, only the new row renders', share, [0]],
  ['with its own sharing, every row does', true, [0, 1, 2]],
])('TanStack Query, after an insert at the top: %s', async (_, structuralSharing, expected) => {
  let ids = [1, 2]
  const client = new QueryClient({ defaultOptions: { queries: { structuralSharing } } })
  const rendered = []
  const Row = memo(({ row }) => (rendered.push(row.id), row.id))
  function List() {
    const { data = [] } = useQuery({ queryKey: ['rows'], queryFn: async () => ids.map((id) => ({ id })) })
    return data.map((row) => <Row key={row.id} row={row} />)
  }
  const { container } = render(
    <QueryClientProvider client={client}>
      <List />
    </QueryClientProvider>,
  )
  await waitFor(() => expect(container.textContent).toBe('12'), { timeout: 20_000 })
  ids = [0, 1, 2]
  void client.refetchQueries()
  await waitFor(() => expect(container.textContent).toBe('012'), { timeout: 20_000 })
  expect(rendered.slice(2)).toEqual(expected)
})

test.each([
  ['stable', () => stable((state, id) => [state.a, id])],
  [
    'createSelector',
    () =>
      createSelector(
        (state) => state.a,
        (_, id) => id,
        (a, id) => [a, id],
        { maxSize: 1000 },
      ),
  ],
])('zustand: one %s selector serves two stores, and more rows than it has room for', (_, makeSelector) => {
  const select = makeSelector()
  const stores = [1, 2].map((a) => create(() => ({ a })))
  const Row = ({ useStore, id }) => useStore((state) => select(state, id))[0]
  const pair = stores.map((useStore, key) => <Row key={key} useStore={useStore} id={0} />)
  expect(render(pair).container.textContent).toBe('12')
  const rows = Array.from({ length: 1200 }, (__, id) => <Row key={id} useStore={stores[0]} id={id} />)
  expect(render(rows).container.textContent).toBe('1'.repeat(1200))
})
