// @vitest-environment happy-dom
import { useSelector } from '@selfsame/react'
import { Registry, family } from '@selfsame/registry'
import { computed, createStore, reactive } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { act, render, renderHook } from '@testing-library/react'
import { Component, StrictMode, Suspense, startTransition, use, useEffect, useState } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

const change = (action) => act(() => void action())

test.each([
  ['plainly', undefined, 1],
  ['under StrictMode', StrictMode, 2],
])(
  'an inline selector that builds an array renders only when it changes, %s',
  (_, wrapper, runsPerRender) => {
    const store = createStore({ a: 1, b: 2, c: 3 })
    const hook = vi.fn(() => useSelector(store, (state) => [state.a, state.b]))
    const { result, rerender } = renderHook(hook, { wrapper })
    const first = result.current
    change(() => store.at('c').set(4))
    expect(hook).toHaveBeenCalledTimes(runsPerRender)
    rerender()
    expect(result.current).toBe(first)
    change(() => store.at('a').set(5))
    expect([result.current, hook.mock.calls.length]).toEqual([[5, 2], 3 * runsPerRender])
  },
)

test('it follows changing props, a changing source, and other readables that the selector reads', () => {
  const [first, second, suffix] = [
    createStore({ a: 'A', b: 'B' }),
    createStore({ b: 'other' }),
    createStore('!'),
  ]
  const { result, rerender } = renderHook(
    ([store, key]) => useSelector(store, (state) => state[key] + suffix.get()),
    { initialProps: [first, 'a'] },
  )
  const seen = [result.current]
  for (const step of [
    () => rerender([first, 'b']),
    () => rerender([second, 'b']),
    () => suffix.set('?'),
    () => first.set({}),
  ]) {
    change(step)
    seen.push(result.current)
  }
  expect(seen).toEqual(['A!', 'B!', 'other!', 'other?', 'other?'])
})

test("it accepts a readable of the user's own", () => {
  const listeners = new Set()
  let state = { a: 1, b: 1 }
  const source = {
    get: () => state,
    subscribe: (listener) => (listeners.add(listener), listener(state), () => listeners.delete(listener)),
  }
  const hook = vi.fn(() => useSelector(source, ({ a }) => [a]))
  const { result, unmount } = renderHook(hook)
  for (const next of [
    { a: 1, b: 2 },
    { a: 2, b: 2 },
  ])
    change(() => ((state = next), listeners.forEach((listener) => listener(state))))
  unmount()
  expect([result.current, hook.mock.calls.length, listeners.size]).toEqual([[2], 2, 0])
})

test('only the changed row of a registry renders, and a deleted row does not throw', () => {
  const rows = new Registry({ key: (row) => row.id })
  rows.replaceAll([1, 2, 3].map((id) => ({ id, text: 'a' })))
  const ids = computed(() => [...reactive(rows).keys()])
  const text = family((id) => computed(() => reactive(rows).get(id).text))
  const rendered = []
  const Row = ({ id }) => (rendered.push(id), useSelector(text(id)))
  const List = () => useSelector(ids).map((id) => <Row key={id} id={id} />)
  const { container } = render(<List />)
  change(() => rows.set({ id: 2, text: 'b' }))
  expect(rendered).toEqual([1, 2, 3, 2])
  change(() => rows.delete(1))
  expect(container.textContent).toBe('ba')
})

test('a selector that throws reaches the error boundary, not the writer, and recovers', () => {
  class Boundary extends Component {
    state = {}
    static getDerivedStateFromError = (error) => ({ error })
    render() {
      return this.state.error?.name ?? this.props.children
    }
  }
  const store = createStore('1')
  const Parsed = () => useSelector(store, JSON.parse)
  const app = (key) => (
    <Boundary key={key}>
      <Parsed />
    </Boundary>
  )
  const { container, rerender } = render(app(1), { onCaughtError() {} })
  change(() => store.set('{'))
  expect(container.textContent).toBe('SyntaxError')
  store.set('2')
  rerender(app(2))
  expect(container.textContent).toBe('2')
})

test('while a transition is suspended, the old screen follows the store with its old props', async () => {
  const store = createStore({ a: 'a1', b: 'b1' })
  let finish, setKey
  const loading = new Promise((resolve) => (finish = resolve))
  const Wait = () => use(loading)
  function App() {
    const [key, set] = useState('a')
    setKey = set
    const [text] = useSelector(store, (state) => [state[key]])
    return (
      <Suspense fallback="waiting">
        {text}
        {key === 'b' && <Wait />}
      </Suspense>
    )
  }
  const { container } = render(<App />)
  await act(async () => startTransition(() => setKey('b')))
  await act(async () => store.set({ a: 'a2', b: 'b2' }))
  expect(container.textContent).toBe('a2')
  await act(async () => finish('!'))
  expect(container.textContent).toBe('b2!')
})

test('a change between render and subscription is not missed', () => {
  const store = createStore(1)
  const Writer = () => useEffect(() => store.set(2), [])
  const Reader = () => useSelector(store)
  expect(
    render(
      <>
        <Writer />
        <Reader />
      </>,
    ).container.textContent,
  ).toBe('2')
})

test('it renders on the server, and a part that hydrates late starts from what the server showed', async () => {
  const store = createStore({ n: 0 })
  store.set({ n: 1 })
  const Count = () => <b>{useSelector(store, ({ n }) => [n]).join()}</b>
  const html = renderToString(<Count />)
  expect(html).toBe('<b>1</b>')

  const onRecoverableError = vi.fn()
  const islands = [0, 1].map(() => Object.assign(document.createElement('div'), { innerHTML: html }))
  const roots = []
  for (const island of islands) {
    await act(async () =>
      roots.push(
        hydrateRoot(
          island,
          <StrictMode>
            <Count />
          </StrictMode>,
          { onRecoverableError },
        ),
      ),
    )
    change(() => store.set({ n: 2 }))
  }
  expect([islands.map((island) => island.innerHTML), onRecoverableError.mock.calls]).toEqual([
    ['<b>2</b>', '<b>2</b>'],
    [],
  ])
  change(() => roots.forEach((root) => root.unmount()))
  expect(renderToString(<Count />)).toBe('<b>2</b>')
})

test('10,000 mounts and unmounts leave nothing behind', async () => {
  const store = createStore(0)
  const results = []
  function Reader() {
    const remember = (result) => (results.push(new WeakRef(result)), result)
    return useSelector(store, (n) => remember({ n })).n
  }
  const root = createRoot(document.createElement('div'))
  for (let round = 0; round < 10; round++) {
    change(() =>
      root.render(
        <div key={round}>
          {Array.from({ length: 1000 }, (_, key) => (
            <Reader key={key} />
          ))}
        </div>,
      ),
    )
  }
  change(() => root.unmount())
  store.set(1)
  await collectGarbage()
  expect([results.length, results.filter((result) => result.deref()).length]).toEqual([10_000, 0])
})

test('a source that is no readable is refused', () => {
  const Broken = () => useSelector({ getState() {} })
  expect(() => renderToString(<Broken />)).toThrow("useSelector's source must be a readable")
})

test("a selector over a readable of the user's own follows a store that it reads too", () => {
  const source = { get: () => 1, subscribe: () => () => {} }
  const store = createStore(1)
  const { result } = renderHook(() => useSelector(source, (n) => n + store.get()))
  change(() => store.set(5))
  expect(result.current).toBe(6)
})
