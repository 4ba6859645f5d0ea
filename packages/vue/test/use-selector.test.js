// @vitest-environment happy-dom
import { batch, createStore } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { useSelector, useStable } from '@selfsame/vue'
import { expect, test, vi } from 'vitest'
import { effectScope, h, nextTick, onErrorCaptured, reactive, ref, watch } from 'vue'
import { mount } from './helpers.js'

test('a component renders only when its selection changes', async () => {
  const store = createStore({ a: 1, b: 2, c: 3 })
  const render = vi.fn((pair) => pair.value.join())
  const { element } = mount(() =>
    render.bind(
      null,
      useSelector(store, (state) => [state.a, state.b]),
    ),
  )
  store.at('c').set(4)
  await nextTick()
  expect(render).toHaveBeenCalledTimes(1)
  store.at('a').set(5)
  await nextTick()
  expect([element.textContent, render.mock.calls.length]).toEqual(['5,2', 2])
})

test('it follows props, refs and readables read in the selector, and a changing source', async () => {
  const [source, name, gap, suffix] = [
    ref(createStore({ a: 'A', b: 'B' })),
    ref('a'),
    ref(''),
    createStore('!'),
  ]
  const Child = {
    props: ['name'],
    setup(props) {
      const text = useSelector(source, (state) => state[props.name] + gap.value + suffix.get())
      return () => text.value
    },
  }
  const { element } = mount(() => () => h(Child, { name: name.value }))
  const seen = []
  for (const step of [
    () => (name.value = 'b'),
    () => (gap.value = '-'),
    () => suffix.set('?'),
    () => (source.value = createStore({ b: 'C' })),
  ]) {
    step()
    await nextTick()
    seen.push(element.textContent)
  }
  expect(seen).toEqual(['B!', 'B-!', 'B-?', 'C-?'])
})

test('a ref that the selector only starts to read later is followed too', () => {
  const [useRef, other] = [createStore(false), ref(1)]
  const value = useSelector(useRef, (flag) => (flag ? other.value : 1))
  const seen = []
  watch(value, (next) => seen.push(next), { flush: 'sync' })
  useRef.set(true)
  other.value = 2
  expect(seen).toEqual([2])
})

test('a selector that throws reaches its component, not the writer, and recovers', async () => {
  const store = createStore('1')
  const errors = []
  const Child = {
    setup: () =>
      (
        (parsed) => () =>
          parsed.value
      )(useSelector(store, JSON.parse)),
  }
  const { element } = mount(() => {
    onErrorCaptured((error) => !errors.push(error.name))
    return () => h(Child)
  })
  for (const text of ['{', '1']) {
    store.set(text)
    await nextTick()
  }
  expect([errors, element.textContent]).toEqual([['SyntaxError'], '1'])
})

test("it accepts a readable of the user's own, and stops with its scope", () => {
  const listeners = new Set()
  let state = 1
  const source = {
    get: () => state,
    subscribe: (listener) => (listeners.add(listener), listener(state), () => listeners.delete(listener)),
  }
  const scope = effectScope()
  const value = scope.run(() => useSelector(source))
  expect(value.value).toBe(1)
  state = 2
  for (const listener of Array.from(listeners)) listener(state)
  expect([value.value, listeners.size]).toEqual([2, 1])
  scope.stop()
  expect(listeners.size).toBe(0)
})

test('10,000 mounts and unmounts leave nothing behind', async () => {
  const store = createStore(0)
  const results = []
  const remember = (result) => (results.push(new WeakRef(result)), result)
  const Reader = {
    setup: () =>
      (
        (value) => () =>
          value.value.n
      )(useSelector(store, (n) => remember({ n }))),
  }
  const round = ref(0)
  mount(
    () => () =>
      h(
        'div',
        { key: round.value },
        Array.from({ length: round.value < 10 ? 1000 : 0 }, () => h(Reader)),
      ),
  )
  while (round.value < 10) await nextTick(void round.value++)
  store.set(1)
  // For three seconds, Vue's development build keeps every component for devtools that may yet connect.
  await expect
    .poll(async () => (await collectGarbage(), results.filter((result) => result.deref()).length), {
      timeout: 30_000,
    })
    .toBe(0)
  expect(results.length).toBe(10_000)
})

test('useStable keeps its reference until the value changes, deep edits included', () => {
  const state = reactive({ page: 1, filter: { tags: ['a'] } })
  const query = useStable(() => ({ first: state.page < 10, filter: state.filter }))
  const seen = []
  watch(query, (next) => seen.push(next), { flush: 'sync' })
  state.page++
  state.filter = { tags: ['a'] }
  state.filter.tags.push('b')
  expect(seen).toEqual([{ first: true, filter: { tags: ['a', 'b'] } }])
  expect(useStable(ref([1])).value).toEqual([1])
})

test('useStable throws at every read while its getter does, and then recovers', () => {
  const text = ref('[1]')
  const parsed = useStable(() => JSON.parse(text.value))
  const before = parsed.value
  text.value = '['
  expect(() => parsed.value).toThrow(SyntaxError)
  expect(() => parsed.value).toThrow(SyntaxError)
  text.value = '[ 1 ]'
  expect(parsed.value).toBe(before)
})

test('refs never lag behind the store, or behind each other', () => {
  const store = createStore({ a: 1, b: 1 })
  const [a, b] = ['a', 'b'].map((key) => useSelector(store, (state) => state[key]))
  const seen = []
  watch(
    () => `${a.value}:${b.value}`,
    (text) => seen.push(text),
    { flush: 'sync' },
  )
  store.set({ a: 2, b: 2 })
  expect(seen).toEqual(['2:2'])
  expect(batch(() => (store.at('a').set(3), a.value))).toBe(3)
})
