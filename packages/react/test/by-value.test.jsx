// @vitest-environment happy-dom
import { memoByValue, useStable } from '@selfsame/react'
import { render, renderHook } from '@testing-library/react'
import { StrictMode, createRef, useEffect, useState } from 'react'
import { expect, test, vi } from 'vitest'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

test('useStable fires an effect only when the value changes, and keeps unchanged parts', () => {
  const seen = []
  function useQuery(page) {
    const query = useStable({ page, sort: ['name'] })
    useEffect(() => void seen.push(query), [query])
  }
  const { rerender } = renderHook(useQuery, { initialProps: 1, wrapper: StrictMode })
  for (const page of [1, 2, 2]) rerender(page)
  const distinct = [...new Set(seen)]
  expect([distinct.map(({ page }) => page), distinct[0].sort === distinct[1].sort]).toEqual([[1, 2], true])
})

test('useStable settles when state is adjusted during render', () => {
  function useChanges(page) {
    const query = useStable({ page })
    const [[last, changes], setLast] = useState([query, 0])
    if (last !== query) setLast([query, changes + 1])
    return changes
  }
  const { result, rerender } = renderHook(useChanges, { initialProps: 1 })
  rerender(2)
  expect(result.current).toBe(1)
})

const callback = () => {}

test.each([
  ['equal data', () => ({ tags: ['a'], at: new Date(0), callback }), 1],
  ['a new callback', () => ({ options: { onClick() {} } }), 2],
  ['a new child', () => ({ children: <b /> }), 2],
  ['a new ref', () => ({ parts: { input: createRef() } }), 2],
  ['a new order', (turn) => ({ tags: new Set(turn ? [1, 2] : [2, 1]) }), 2],
  ['a prop that is swapped for another', (turn) => (turn ? { a: undefined } : { b: undefined }), 2],
])('memoByValue, given %s', (_, props, renders) => {
  const Inner = vi.fn(() => null)
  const Outer = memoByValue(Inner)
  render(<Outer {...props(0)} />).rerender(<Outer {...props(1)} />)
  expect(Inner).toHaveBeenCalledTimes(renders)
})

test('useStable never swaps one ref for another', () => {
  const refs = [createRef(), createRef()]
  const { result, rerender } = renderHook((turn) => useStable({ target: refs[turn] }), { initialProps: 0 })
  rerender(1)
  expect(result.current.target).toBe(refs[1])
})
