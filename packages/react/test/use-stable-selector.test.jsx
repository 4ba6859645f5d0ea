// @vitest-environment happy-dom
import { configureStore, createNextState, createSlice } from '@reduxjs/toolkit'
import { useStableSelector } from '@selfsame/react'
import { produce } from '@selfsame/records'
import { act, render, renderHook } from '@testing-library/react'
import { StrictMode, Suspense, startTransition, use, useEffect, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { Provider, useSelector } from 'react-redux'
import { expect, test, vi } from 'vitest'
import { create } from 'zustand'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

test('zustand: it renders only when the result changes, follows props, and keeps unchanged parts', () => {
  const useGame = create(() => ({ scores: [3, 8], title: '' }))
  const hook = vi.fn((min) =>
    useGame(useStableSelector(({ scores }) => scores.filter((n) => n >= min).map((n) => ({ n })))),
  )
  const { result, rerender } = renderHook(hook, { initialProps: 5 })
  const first = result.current
  act(() => useGame.setState({ title: 'Darts', scores: [1, 8] }))
  expect(hook).toHaveBeenCalledTimes(1)
  rerender(6)
  expect(result.current).toBe(first)
  rerender(0)
  expect(result.current).toEqual([{ n: 1 }, { n: 8 }])
  expect(result.current[1]).toBe(first[0])
})

test.each([undefined, StrictMode])(
  'an effect that depends on the result and sets state settles',
  (wrapper) => {
    const useGame = create(() => ({ page: 1 }))
    const results = new Set()
    function useCopy() {
      const position = useGame(useStableSelector((state) => ({ current: state.page })))
      const [copy, setCopy] = useState()
      useEffect(() => {
        if (results.add(position).size < 10) setCopy({ ...position })
      }, [position])
      return copy
    }
    const { result } = renderHook(useCopy, { wrapper })
    act(() => useGame.setState({ page: 2 }))
    expect([result.current, results.size]).toEqual([{ current: 2 }, 2])
  },
)

test('while a transition is pending, the old screen keeps its result', async () => {
  const useGame = create(() => ({ a: 1, b: 2, title: '' }))
  const never = new Promise(() => {})
  const Wait = () => use(never)
  const shown = new Set()
  let setKey, setClicks
  function App() {
    const [key, changeKey] = useState('a')
    setKey = changeKey
    setClicks = useState(0)[1]
    const picked = useGame(useStableSelector((state) => [state[key]]))
    useEffect(() => void shown.add(picked))
    return <Suspense>{key === 'b' && <Wait />}</Suspense>
  }
  render(<App />)
  await act(async () => startTransition(() => setKey('b')))
  await act(async () => useGame.setState({ title: 'Darts' }))
  await act(async () => setClicks(1))
  expect([...shown]).toEqual([[1]])
})

test("Redux: it passes react-redux's checks, and renders on the server", () => {
  const { reducer, actions } = createSlice({
    name: 'game',
    initialState: { scores: [3, 8] },
    reducers: { add: (draft, { payload }) => void draft.scores.push(payload) },
  })
  const store = configureStore({ reducer })
  const High = vi.fn(() => useSelector(useStableSelector(({ scores }) => scores.filter((n) => n > 5))).join())
  const app = <Provider store={store} children={<High />} />
  const { container } = render(app)
  for (const score of [1, 9]) act(() => void store.dispatch(actions.add(score)))
  expect([container.textContent, High.mock.calls.length, renderToString(app)]).toEqual(['8,9', 2, '8,9'])
})

test.each([
  ["Redux Toolkit's", createNextState],
  ['our', produce],
])('called on %s draft, it gives parts of the draft and keeps none', (_, edit) => {
  const state = { todos: [{ done: false }] }
  const { result } = renderHook(() => useStableSelector(({ todos }) => todos.filter((todo) => !todo.done)))
  const before = result.current(state)
  const next = edit(state, (draft) => void (result.current(draft)[0].done = true))
  expect([state.todos, next.todos]).toEqual([[{ done: false }], [{ done: true }]])
  expect(result.current(state)).toBe(before)
})

test('a selector that is no function is refused', () => {
  const Broken = () => useStableSelector('scores')
  expect(() => renderToString(<Broken />)).toThrow("useStableSelector's argument must be a function")
})
