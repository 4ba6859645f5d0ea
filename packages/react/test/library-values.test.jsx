// @vitest-environment happy-dom
import { TZDate } from '@date-fns/tz'
import { memoByValue, useSelector, useStable, useStableSelector } from '@selfsame/react'
import { createStore } from '@selfsame/selectors'
import { render, renderHook } from '@testing-library/react'
import { csvParse } from 'd3-dsv'
import { describe, expect, test, vi } from 'vitest'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

const store = createStore(0)
const HOOKS = [
  ['useStable', (make) => useStable(make())],
  ['useSelector', (make) => useSelector(store, make)],
  ['useStableSelector', (make) => useStableSelector(make)({})],
]

describe.each([
  ['the zone of a date', (zone) => new TZDate(0, zone), (date) => date.timeZone, 'Asia/Tokyo', 'Europe/Oslo'],
  ['the columns of an empty table', csvParse, (rows) => rows.columns.join(), 'a,b', 'a,c'],
  ['the place of a match', (text) => /b/.exec(text), (match) => match.input, 'ab', 'aaab'],
])('%s', (_, make, read, first, second) => {
  test.each(HOOKS)('is a change to %s', (_, useValue) => {
    const { result, rerender } = renderHook((given) => useValue(() => ({ part: make(given) })), {
      initialProps: first,
    })
    const before = result.current
    rerender(first)
    expect(result.current).toBe(before)
    rerender(second)
    expect(read(result.current.part)).toBe(second)
  })

  test('is a change to memoByValue', () => {
    const Inner = vi.fn(({ part }) => read(part))
    const Outer = memoByValue(Inner)
    const { container, rerender } = render(<Outer part={make(first)} />)
    for (const given of [first, second]) rerender(<Outer part={make(given)} />)
    expect([container.textContent, Inner.mock.calls.length]).toEqual([second, 2])
  })
})

function linkedList(length) {
  const nodes = Array.from({ length }, (_, position) => ({ position }))
  nodes.forEach((node, at) => Object.assign(node, { prev: nodes[at - 1], next: nodes[at + 1] }))
  return nodes[0]
}

test.each(HOOKS)('%s passes on a list too deep to compare', (_, useValue) => {
  const { result, rerender } = renderHook(() => useValue(() => linkedList(3000)))
  rerender()
  expect(result.current.next.next.position).toBe(2)
})

test('memoByValue renders for a list too deep to compare', () => {
  const Second = memoByValue(({ list }) => list.next.position)
  const { container, rerender } = render(<Second list={linkedList(3000)} />)
  rerender(<Second list={linkedList(3000)} />)
  expect(container.textContent).toBe('1')
})
