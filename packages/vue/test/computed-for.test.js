// @vitest-environment happy-dom
import { produce } from '@selfsame/records'
import { createStore } from '@selfsame/selectors'
import { collectGarbage, errorOf } from '@selfsame/test-support'
import { computedFor, useSelector } from '@selfsame/vue'
import { createPinia, defineStore } from 'pinia'
import { expect, test, vi } from 'vitest'
import { effectScope, h, nextTick, reactive, ref, watch } from 'vue'
import { mount } from './helpers.js'

test('a Pinia getter runs once per query, follows edits in place, and renders only when its result changes', async () => {
  const filter = vi.fn((items, query) => items.filter((item) => item.tag === query.tag))
  const useTodos = defineStore('todos', {
    state: () => ({
      items: [
        { text: 'a', tag: 'home' },
        { text: 'b', tag: 'work' },
      ],
      clicks: 0,
    }),
    getters: { tagged: (state) => computedFor((query) => filter(state.items, query)) },
  })
  const pinia = createPinia()
  const todos = useTodos(pinia)
  const render = vi.fn(() => todos.tagged({ tag: 'home' }).map((item) => item.text))
  const { element } = mount(() => render, pinia)
  const seen = []
  for (const step of [
    () => todos.clicks++,
    () => (todos.items[1].tag = 'trip'),
    () => (todos.items[0].text = 'c'),
    () => todos.items.push({ text: 'd', tag: 'home' }),
  ]) {
    step()
    todos.tagged({ tag: 'home' })
    await nextTick()
    seen.push([element.textContent, filter.mock.calls.length, render.mock.calls.length])
  }
  expect(seen).toEqual([
    ['a', 1, 1],
    ['a', 2, 1],
    ['c', 2, 2],
    ['cd', 3, 3],
  ])
})

test('an argument that is edited later does not change what its old value gives', () => {
  const offset = ref(0)
  const sum = computedFor((range, extra = 0) => range.min + extra + offset.value)
  const range = reactive({ min: 1 })
  const seen = []
  watch(
    () => sum(range),
    (value) => seen.push(value),
    { flush: 'sync', immediate: true },
  )
  range.min = 2
  offset.value = 10
  expect([seen, sum({ min: 1 }), sum({ min: 1 }, 5)]).toEqual([[1, 2, 12], 11, 16])
})

test('a draft as an argument is not kept', () => {
  const offset = ref(0)
  const sum = computedFor((range) => range.min + offset.value)
  produce({ min: 1 }, (draft) => void sum(draft))
  offset.value = 10
  expect(sum({ min: 1 })).toBe(11)
})

test('an error is thrown to each reader until the state changes', () => {
  const texts = reactive({ a: '1' })
  const parsed = computedFor((key) => JSON.parse(texts[key]))
  expect(parsed('a')).toBe(1)
  texts.a = '{'
  expect([1, 2].map(() => errorOf(() => parsed('a')).name)).toEqual(['SyntaxError', 'SyntaxError'])
  texts.a = '2'
  expect(parsed('a')).toBe(2)
})

test('it outlives the scope that asked first', () => {
  const n = ref(1)
  const times = computedFor((factor) => n.value * factor)
  const scope = effectScope()
  scope.run(() => times(2))
  scope.stop()
  n.value = 2
  expect(times(2)).toBe(4)
})

test('past maxSize the oldest results are collected, and components that show them still update', async () => {
  const n = ref(1)
  const times = computedFor((factor) => [n.value * factor], { maxSize: 2 })
  const dropped = new WeakRef(times(100))
  const Row = { props: ['factor'], setup: (props) => () => times(props.factor).join() }
  const { element } = mount(() => () => [1, 2, 3, 4].map((factor) => h(Row, { factor })))
  n.value = 2
  await nextTick()
  await collectGarbage()
  expect([element.textContent, dropped.deref()]).toEqual(['2468', undefined])
})

test('it follows a store through useSelector, and may call itself', () => {
  const store = createStore(1)
  const start = useSelector(store)
  const fibonacci = computedFor((n) => (n < 2 ? start.value : fibonacci(n - 1) + fibonacci(n - 2)))
  expect(fibonacci(50)).toBe(20_365_011_074)
  store.set(2)
  expect(fibonacci(50)).toBe(40_730_022_148)
})

test.each([
  ['computedFor', (pick) => computedFor(pick)],
  [
    'useSelector',
    (pick, selected = useSelector(createStore(0), pick)) =>
      () =>
        selected.value,
  ],
])('%s never swaps a reactive row for an equal one', (_, follow) => {
  const state = reactive({ rows: [{ text: '' }, { text: '' }], position: 0 })
  const read = follow(() => ({ row: state.rows[state.position] }))
  read()
  state.position = 1
  read().row.text = 'typed'
  expect(state.rows).toEqual([{ text: '' }, { text: 'typed' }])
})

test.each([
  [['scores'], "computedFor's first argument must be a function"],
  [[() => {}, { maxSize: 0 }], 'maxSize must be a positive integer'],
  [[() => {}, { ttl: 5 }], 'ttl'],
])('bad arguments are refused: %j', (args, message) => {
  expect(errorOf(() => computedFor(...args))).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringContaining(message),
  })
})
