// @vitest-environment happy-dom
import { byIdentity } from '@selfsame/core'
import { useSelector } from '@selfsame/react'
import { batch, createStore } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { act, render, renderHook } from '@testing-library/react'
import { createRef, memo } from 'react'
import { flushSync } from 'react-dom'
import { expect, test, vi } from 'vitest'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

const IDS = Array.from({ length: 40 }, (_, id) => id)
const change = (action) => act(() => void action())

/** Renders a row for each id, on a path written inline. `selector` hears of each row that is read. */
function renderRows() {
  const store = createStore({ rows: IDS.map((id) => ({ id, n: 0 })) })
  const selector = vi.fn((row) => row.n)
  const rendered = []
  const Row = memo(({ id }) => {
    rendered.push(id)
    return <p>{useSelector(store.at('rows', id), selector)}</p>
  })
  const list = (round) => IDS.map((id) => <Row key={id} id={id} round={round} />)
  const { container, rerender, unmount } = render(list(0))
  selector.mockClear()
  rendered.length = 0
  const textOf = (id) => container.children[id].textContent
  return { store, selector, rendered, textOf, unmount, rerender: (round) => rerender(list(round)) }
}

test.each([3, 30])(
  'an edit of row %i runs the selector of that row alone, once, and renders it alone',
  (id) => {
    const { store, selector, rendered, textOf } = renderRows()
    change(() => store.update(({ rows }) => void rows[id].n++))
    expect([textOf(id), rendered, selector.mock.calls]).toEqual(['1', [id], [[{ id, n: 1 }]]])
  },
)

test('rendering again with an inline path starts nothing anew', () => {
  const { rerender, selector, rendered } = renderRows()
  for (const round of [1, 2]) rerender(round)
  expect([rendered.length, selector.mock.calls]).toEqual([80, []])
})

test('an inline path follows a change of its keys or of its store', () => {
  const [first, second] = ['a', 'b'].map((name) => createStore(new Map([0, 1].map((n) => [[n], name + n]))))
  const { result, rerender } = renderHook(([store, n]) => useSelector(store.at([n])), {
    initialProps: [first, 0],
  })
  const seen = [result.current]
  for (const props of [
    [first, 1],
    [second, 1],
  ]) {
    rerender(props)
    seen.push(result.current)
  }
  change(() => second.at([1]).set('new'))
  expect([...seen, result.current]).toEqual(['a0', 'a1', 'b1', 'new'])
})

test('a row on a path that rendered in the middle of a batch follows the state back', () => {
  const { store, rerender, textOf } = renderRows()
  const start = store.get()
  const seen = []
  change(() =>
    batch(() => {
      store.at('rows', 30, 'n').set(1)
      flushSync(() => rerender(1))
      seen.push(textOf(30))
      store.set(start)
    }),
  )
  expect([...seen, textOf(30)]).toEqual(['1', '0'])
})

test('listeners of a path that a row shows are called in the order they subscribed', () => {
  const { store } = renderRows()
  const calls = []
  store.at('rows', 30).subscribe(() => calls.push('first'))
  store.subscribe(() => calls.push('second'))
  store.at('rows', 30).subscribe(() => calls.push('third'))
  calls.length = 0
  change(() => store.at('rows', 30, 'n').set(1))
  expect(calls).toEqual(['first', 'second', 'third'])
})

test('once the rows are gone, their paths are collected', async () => {
  const { store, rerender, unmount } = renderRows()
  rerender(1)
  const path = new WeakRef(store.at('rows', 30))
  unmount()
  await collectGarbage()
  expect([path.deref(), store.get().rows.length]).toEqual([undefined, 40])
})

test('a ref that is put in a store is copied, so React fills only the original', () => {
  const ref = createRef()
  const store = createStore({ ref })
  render(<input ref={ref} />)
  expect([ref.current.tagName, store.get().ref.current]).toEqual(['INPUT', null])
})

test('a ref marked byIdentity stays the one that React fills, and an element may be stored as it is', () => {
  const store = createStore({ ref: byIdentity(createRef()), element: null })
  render(
    <p ref={store.at('element').set}>
      <input ref={store.get().ref} />
    </p>,
  )
  expect([store.get().ref.current.tagName, store.get().element.tagName]).toEqual(['INPUT', 'P'])
})
