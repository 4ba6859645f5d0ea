// @vitest-environment happy-dom
import { live } from '@selfsame/live'
import { useSelector } from '@selfsame/react'
import { family } from '@selfsame/registry'
import { StrictMode, act, createElement, memo } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test } from 'vitest'
import { counted, flight, registryOf } from './flights.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

function mount() {
  const container = document.createElement('div')
  const root = createRoot(container)
  onTestFinished(() => act(() => root.unmount()))
  return { container, render: (element) => act(() => root.render(element)) }
}

test('a paged table re-renders only for its own page, and then only the row that changed', async () => {
  const flights = registryOf(20)
  const delayOf = counted(({ delay }) => delay)
  const sorted = family((direction) => live(flights).sortBy(delayOf, direction))
  const renderRow = counted(({ item }) => `${item.id}:${item.delay} `)
  const Row = memo(renderRow)
  const Table = counted(({ start }) =>
    useSelector(sorted('descending').slice(start, start + 2)).map((item) =>
      createElement(Row, { key: item.id, item }),
    ),
  )
  const { container, render } = mount()
  const work = () => [container.textContent, Table.take(), renderRow.take(), delayOf.take()]

  await render(createElement(Table, { start: 0 }))
  expect(work()).toEqual(['19:19 18:18 ', 1, 2, 20])
  await act(() => void flights.set(flight(3, 4)))
  expect(work()).toEqual(['19:19 18:18 ', 0, 0, 1])
  await act(() => void flights.set(flight(3, 50)))
  expect(work()).toEqual(['3:50 19:19 ', 1, 1, 1])
  await render(createElement(Table, { start: 2 }))
  expect(work()).toEqual(['18:18 17:17 ', 1, 2, 0])
})

test('a component follows a readable of your own in strict mode, and lets go of it', async () => {
  let numbers = [2, 1]
  const listeners = new Set()
  const list = {
    get: () => numbers,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
  const sorted = live(list, { key: String }).sortBy(Number)
  const Numbers = () => useSelector(sorted).join()
  const { container, render } = mount()

  await render(createElement(StrictMode, null, createElement(Numbers)))
  expect(container.textContent).toBe('1,2')
  await act(() => {
    numbers = [3, 0]
    for (const listener of listeners) listener()
  })
  expect(container.textContent).toBe('0,3')
  await render(null)
  expect(listeners.size).toBe(0)
})
