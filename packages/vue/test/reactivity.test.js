// @vitest-environment happy-dom
import { equals } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { freeze, mutableRecord, record, tuple } from '@selfsame/records'
import { BiMap, Registry, ValueMap, ValueSet } from '@selfsame/registry'
import { createSelector } from '@selfsame/selectors'
import { createPinia, defineStore } from 'pinia'
import { expect, test, vi } from 'vitest'
import { computed, nextTick, reactive } from 'vue'
import { mount } from './helpers.js'

test('a memoised function inside a computed follows edits to a reactive argument, after a hit too', () => {
  const total = memoize((cart) => cart.prices.reduce((sum, price) => sum + price) + cart.extras.size)
  total({ prices: [1, 2], extras: new Set() })
  const cart = reactive({ prices: [1, 2], extras: new Set() })
  const shown = computed(() => total(cart))
  expect([shown.value, total.stats().hits]).toEqual([3, 1])
  cart.prices[1] = 5
  expect(shown.value).toBe(6)
  cart.prices[1] = 2
  expect([shown.value, total.stats().hits]).toEqual([3, 2])
  cart.extras.add('gift')
  expect(shown.value).toBe(4)
})

test('frozen maps, records and registries can be read inside reactive', () => {
  const Point = record('Point', ['x'])
  const rows = new Registry({ key: (row) => row.id })
  rows.add({ id: 1 })
  const state = reactive({
    map: freeze(new Map([[[1], 'a']])),
    point: Point.of(1),
    cell: mutableRecord('Cell', ['x']).of(2),
    rows,
  })
  expect([state.map.get([1]), equals(state.point, Point.of(1)), state.cell.x, state.rows.get(1)]).toEqual([
    'a',
    true,
    2,
    { id: 1 },
  ])
})

test('a ValueMap inside reactive is looked up by value, and its size, its iteration and an interned key are tracked', () => {
  const map = reactive(new ValueMap([[[1], 'a']]))
  const reads = [() => map.size, () => [...map.values()].join(), () => map.get(tuple(1))].map((read) =>
    computed(read),
  )
  expect(reads.map((read) => read.value)).toEqual([1, 'a', 'a'])
  map.set(tuple(1), 'b')
  expect([map.getOrInsert([2], 'c'), map.getOrInsert([2], 'd'), map.has([2])]).toEqual(['c', 'c', true])
  expect(reads.map((read) => read.value)).toEqual([2, 'b,c', 'b'])
  expect([map.delete([1]), reads[0].value]).toEqual([true, 1])
})

test('a ValueSet and a BiMap inside reactive keep their own methods', () => {
  const { set, pairs } = reactive({
    set: new ValueSet(['Ann'], { by: (name) => name.toLowerCase() }),
    pairs: new BiMap(),
  })
  pairs.set([1], [2])
  expect([[...set.union(new Set(['ANN', 'Bo']))], pairs.inverse.get([2])]).toEqual([['Ann', 'Bo'], [1]])
})

test('Pinia: a selector follows edits in place, recomputes only when an input changes, and renders only when its result does', async () => {
  const useTodos = defineStore('todos', {
    state: () => ({
      items: [
        { text: 'a', tag: 'home' },
        { text: 'b', tag: 'work' },
      ],
      clicks: 0,
    }),
  })
  const combine = vi.fn((items, query) => items.filter((item) => item.tag === query.tag))
  const selectTagged = createSelector([(state) => state.items, (_, query) => query], combine)
  const render = vi.fn((items) => items.value.map((item) => item.text).join(''))
  const pinia = createPinia()
  const { element } = mount(() => {
    const todos = useTodos()
    return render.bind(
      null,
      computed(() => selectTagged(todos, { tag: 'home' })),
    )
  }, pinia)
  const todos = useTodos(pinia)
  const seen = []
  const steps = [
    () => todos.clicks++,
    () => (todos.items[1].text = 'c'),
    () => (todos.items[0].text = 'd'),
    () => todos.items.push({ text: 'e', tag: 'home' }),
  ]
  for (const step of steps) {
    step()
    selectTagged(todos, { tag: 'home' })
    await nextTick()
    seen.push([element.textContent, combine.mock.calls.length, render.mock.calls.length])
  }
  expect(seen).toEqual([
    ['a', 1, 1],
    ['a', 2, 1],
    ['d', 3, 2],
    ['de', 4, 3],
  ])
})
