// @vitest-environment happy-dom
import { useSelector } from '@selfsame/react'
import { Registry } from '@selfsame/registry'
import { computed, createStore, effect, reactive } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { act } from '@testing-library/react'
import { StrictMode, Suspense, use, useLayoutEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { forbidWarnings, ownReadable } from './helpers.jsx'

forbidWarnings()

const roots = []
const unmountAll = () => act(() => roots.splice(0).forEach((root) => root.unmount()))
afterEach(unmountAll)

/** Hydrates `html`. An error that React recovers from, such as a mismatch, is logged, which fails the test. */
async function hydrate(html, app) {
  const element = Object.assign(document.createElement('div'), { innerHTML: html })
  const options = { onRecoverableError: (error) => console.error(error.message) }
  await act(async () => roots.push(hydrateRoot(element, <StrictMode>{app}</StrictMode>, options)))
  return element
}

/**
 * Renders two hooks on the server. On the client, the second is in a Suspense boundary whose code arrives only
 * after `change`. Returns the page's element, and the texts that the second committed.
 */
async function hydrateLate(useEarly, useLate, change) {
  let isOnClient = false
  let arrive
  const code = new Promise((resolve) => (arrive = resolve))
  const committed = new Set()
  const Early = () => <b>{useEarly()}</b>
  function Late() {
    if (isOnClient) use(code)
    const text = useLate()
    useLayoutEffect(() => void committed.add(text))
    return <i>{text}</i>
  }
  const app = (
    <div>
      <Early />
      <Suspense>
        <Late />
      </Suspense>
    </div>
  )
  const html = renderToString(app)
  isOnClient = true
  const element = await hydrate(html, app)
  const serverNode = element.querySelector('i')
  await act(async () => void change())
  expect(committed.size).toBe(0)
  await act(async () => arrive())
  expect(element.querySelector('i')).toBe(serverNode)
  return { element, texts: [...committed] }
}

test('a late part hydrates though its selector fails on the present state', async () => {
  const store = createStore({ user: { name: 'Ann' } })
  const Name = () => <i>{useSelector(store, (state) => state.user.name)}</i>
  const Account = () => (useSelector(store, (state) => state.user !== null) ? <Name /> : 'Signed out')
  const html = renderToString(<Account />)
  const early = await hydrate(html, <Account />)
  act(() => store.set({ user: null }))
  const late = await hydrate(html, <Account />)
  expect([html, early.innerHTML, late.innerHTML]).toEqual(['<i>Ann</i>', 'Signed out', 'Signed out'])
})

test.each([
  ['an inline path', (store) => useSelector(store.at('n'))],
  ['an inline path with a selector', (store) => useSelector(store.at('n'), (n) => n * 1)],
  ['an inline selection', (store) => useSelector(store.select((state) => state.n))],
  ['an inline computed value over a path', (store) => useSelector(computed(() => store.at('n').get()))],
])('a late boundary whose source is %s starts from the server state', async (_, useN) => {
  const store = createStore({ n: 1 })
  const useCount = () => useN(store)
  const { element, texts } = await hydrateLate(useCount, useCount, () => store.set({ n: 2 }))
  expect([texts, element.textContent]).toEqual([[1, 2], '22'])
})

test.each([
  ['that has hydrated too', (store, other) => useSelector(store, (n) => n + other.get())],
  ['that nothing has read yet', (store) => useSelector(store)],
])('a late selector that reads a second store, %s, starts from the server state', async (_, useEarly) => {
  const [store, other] = [createStore(1), createStore('a')]
  const upper = computed(() => other.get().toUpperCase())
  const { texts } = await hydrateLate(
    () => useEarly(store, other),
    () => useSelector(store, (n) => n + other.get() + upper.get()),
    () => ['b', 'c'].forEach(other.set),
  )
  expect(texts).toEqual(['1aA', '1cC'])
})

test('a write in a layout effect of the first components does not count as server state', async () => {
  const store = createStore({ n: 1 })
  function useEarly() {
    useLayoutEffect(() => store.set({ n: 2 }), [])
    return useSelector(store.at('n'))
  }
  const { texts } = await hydrateLate(useEarly, () => useSelector(store.at('n')), vi.fn())
  expect(texts).toEqual([1, 2])
})

test("a late boundary starts from the server's rows of a registry", async () => {
  const rows = new Registry({ key: (row) => row.id })
  rows.add({ id: 1, text: 'a' })
  const useText = () => useSelector(computed(() => reactive(rows).get(1).text))
  const { texts } = await hydrateLate(useText, useText, () => rows.set({ id: 1, text: 'b' }))
  expect(texts).toEqual(['a', 'b'])
})

test("a late boundary starts from the server's value of a readable of the user's own", async () => {
  const source = ownReadable(1)
  const useCount = () => useSelector(source, (n) => n * 10)
  const { texts } = await hydrateLate(useCount, useCount, () => (source.set(2), source.notify()))
  expect(texts).toEqual([10, 20])
})

test('hydrating from past state is not seen by the rest of the program', async () => {
  const store = createStore({ n: 1 })
  const pair = computed(() => [store.get().n])
  const seen = []
  const stop = effect(() => void seen.push(pair.get()))
  await hydrateLate(
    () => useSelector(store).n,
    () => useSelector(pair)[0],
    () => store.set({ n: 2 }),
  )
  stop()
  expect(seen).toEqual([[1], [2]])
  expect(pair.get()).toBe(seen[1])
})

test('a store that is filled just before its first hydration starts from what it was filled with', async () => {
  const [first, second] = [createStore('a'), createStore('empty')]
  const Text = ({ of }) => <b>{useSelector(of)}</b>
  await hydrate('<b>a</b>', <Text of={first} />)
  second.set('filled')
  expect((await hydrate('<b>filled</b>', <Text of={second} />)).textContent).toBe('filled')
})

test('once its components are gone, a store hydrates from new state, and the old can be collected', async () => {
  const [header, store] = [createStore('h'), createStore({ text: 'a' })]
  const old = new WeakRef(store.get())
  const Header = () => useSelector(header)
  const Text = () => useSelector(store, (state) => state.text)
  await hydrate('a', <Text />)
  await hydrate('h', <Header />)
  act(() => void roots.shift().unmount())
  store.set({ text: 'b' })
  expect((await hydrate('b', <Text />)).textContent).toBe('b')
  unmountAll()
  await collectGarbage()
  expect(old.deref()).toBeUndefined()
})

test('hydrating unchanged state renders once, even if the result is not plain data', async () => {
  const store = createStore('en')
  const format = computed(() => new Intl.NumberFormat(store.get()))
  const commits = vi.fn()
  function Price() {
    const current = useSelector(format)
    useLayoutEffect(() => void commits(current))
    return current.format(1000)
  }
  await hydrate('1,000', <Price />)
  expect(new Set(commits.mock.calls.flat()).size).toBe(1)
})

test('renderToString in a browser shows the present state, after hydration and a write', async () => {
  const store = createStore(1)
  const Count = () => <b>{useSelector(store)}</b>
  await hydrate('<b>1</b>', <Count />)
  act(() => store.set(2))
  expect(renderToString(<Count />)).toBe('<b>2</b>')
  expect((await hydrate('<b>1</b>', <Count />)).innerHTML).toBe('<b>2</b>')
})
