// @vitest-environment happy-dom
import { equals, hash } from '@selfsame/equality'
import { FrozenMap, FrozenSet, SortedMap, field, isFrozen, record, thaw } from '@selfsame/records'
import { batch, createHistory, createStore } from '@selfsame/selectors'
import { collectGarbage, errorOf } from '@selfsame/test-support'
import { useWritable } from '@selfsame/vue'
import { createPinia, defineStore, storeToRefs } from 'pinia'
import { describe, expect, test, vi } from 'vitest'
import { computed, effectScope, h, nextTick, reactive, ref, toRaw, toRefs, watch, watchEffect } from 'vue'
import { mount } from './helpers.js'

/** A store, its writable ref, and every state that a listener hears of after the first. */
function setUp(initial) {
  const store = createStore(initial)
  const heard = []
  store.subscribe((state) => heard.push(state))
  heard.length = 0
  return { store, state: useWritable(store), heard }
}

describe('each edit is one write', () => {
  const initial = () => ({
    user: { name: 'Ann', address: { city: 'Oslo' } },
    list: [3, 1, 2],
    map: new Map([['a', { n: 1 }]]),
    set: new Set(['x']),
    other: { untouched: true },
  })

  test.each([
    (state) => (state.user.address.city = 'Rome'),
    (state) => (state.user.age = 3),
    (state) => delete state.user.name,
    (state) => (state.list[1] = 9),
    (state) => (state.list.length = 1),
    (state) => state.list.push(4, 5),
    (state) => state.list.pop(),
    (state) => state.list.shift(),
    (state) => state.list.unshift(0, -1),
    (state) => state.list.splice(0, 2, 7),
    (state) => state.list.sort((a, b) => a - b) === state.list,
    (state) => state.list.reverse() === state.list,
    (state) => state.list.fill(0, 1) === state.list,
    (state) => state.list.copyWithin(0, 1) === state.list,
    (state) => state.map.set('b', { n: 2 }) === state.map,
    (state) => state.map.get('a').n++,
    (state) => state.map.forEach((value) => value.n++),
    (state) => [...state.map.values()][0].n++,
    (state) => [state.map.delete('a'), state.map.delete('z')],
    (state) => state.map.clear(),
    (state) => state.set.add('y') === state.set,
    (state) => [state.set.delete('x'), state.set.delete('z')],
    (state) => state.set.clear(),
  ])('%s', (edit) => {
    const { store, state, heard } = setUp(initial())
    const before = store.get()
    const model = initial()
    expect(edit(state.value)).toEqual(edit(model))
    expect(heard.map(thaw)).toEqual([model])
    expect(thaw(state.value)).toEqual(model)
    expect(store.get().other).toBe(before.other)
    expect(thaw(before)).toEqual(initial())
  })
})

test('a path is written in its store, and may hold a primitive', () => {
  const store = createStore({ user: { name: 'Ann' }, note: undefined })
  const name = useWritable(store.at('user', 'name'))
  const note = useWritable(store.at('note'))
  name.value += 'e'
  note.value = { text: '' }
  note.value.text = 'Hi'
  expect(store.get()).toEqual({ user: { name: 'Anne' }, note: { text: 'Hi' } })
  store.at('note').set(null)
  expect([name.value, note.value]).toEqual(['Anne', null])
})

test('an edit is one step of a history, and one that changes nothing is none', () => {
  const { store, state, heard } = setUp({ list: [3, 1, 2], name: 'Ann' })
  const history = createHistory(store)
  state.value.name = 'Ann'
  state.value.list = [3, 1, 2]
  expect(heard).toEqual([])
  state.value.list.sort((a, b) => a - b)
  history.undo()
  expect([...state.value.list]).toEqual([3, 1, 2])
  expect(history.canUndo.get()).toBe(false)
})

test('reads are current within a batch, in a listener, and after the scope has ended', () => {
  const store = createStore({ rows: [{ n: 0 }] })
  const scope = effectScope()
  const state = scope.run(() => useWritable(store))
  const [row] = state.value.rows
  const heard = []
  store.subscribe(() => heard.push(state.value.rows.indexOf(row)))
  batch(() => {
    store.at('rows', 0, 'n').set(5)
    row.n++
    state.value.rows.unshift({ n: 6 })
  })
  scope.stop()
  store.at('rows', 1, 'n').set(10)
  row.n++
  expect(store.get().rows).toEqual([{ n: 6 }, { n: 11 }])
  expect(heard).toEqual([0, 1, 1, 1])
})

describe('what is put back is stored as plain frozen data', () => {
  test.each([
    ['by itself', (row) => row, (stored) => stored],
    ['in a fresh object', (row) => ({ deep: [{ row }] }), (stored) => stored.deep[0].row],
    ['in a spread copy', (row) => ({ ...row }), (stored) => stored],
    ['in a map', (row) => new Map([[[1], row]]), (stored) => stored.get([1])],
    ['in a set', (row) => new Set([row]), (stored) => [...stored][0]],
    ['in reactive state', (row) => reactive({ row }), (stored) => stored.row],
    ['in a frozen wrapper', (row) => Object.freeze([row]), (stored) => stored[0]],
  ])('%s', (_, wrap, unwrap) => {
    const ways = [
      (store, state, value) => (state.value.kept = value),
      (store, state, value) => (state.value = { ...state.value, kept: value }),
      (store, state, value) => store.set({ ...state.value, kept: value }),
      (store, state, value) => store.at('kept').set(value),
      (store, state, value) => store.update((draft) => void (draft.kept = value)),
    ]
    for (const put of ways) {
      const { store, state } = setUp({ rows: [{ tags: ['a'] }], kept: null })
      put(store, state, wrap(state.value.rows[0]))
      state.value.rows[0].tags.push('b')
      expect(isFrozen(store.get())).toBe(true)
      // `structuredClone` refuses a proxy.
      expect(structuredClone(unwrap(store.get().kept))).toEqual({ tags: ['a'] })
      expect(store.get().rows).toEqual([{ tags: ['a', 'b'] }])
    }
  })

  test('with its reference, and without touching what it was put in', () => {
    const { store, state } = setUp({ rows: [{ id: 1 }], kept: null })
    const wrapper = { row: state.value.rows[0] }
    state.value.kept = wrapper
    expect(store.get().kept.row).toBe(store.get().rows[0])
    expect(wrapper.row).toBe(state.value.rows[0])
    expect(Object.isFrozen(wrapper)).toBe(false)
  })

  test('the whole value, given to store.set, changes nothing', () => {
    const sorted = new SortedMap([[1, { n: 1 }]])
    const { store, state, heard } = setUp({ map: new Map([[1, [2]]]), set: new Set([{}]), sorted })
    store.set(state.value)
    expect(heard).toEqual([])
    const copy = createStore(state.value).get()
    expect(copy.map).toBeInstanceOf(FrozenMap)
    expect(copy.set).toBeInstanceOf(FrozenSet)
    expect(copy.sorted).toBeInstanceOf(SortedMap)
    expect(equals(state.value, copy)).toBe(true)
    expect(hash(state.value)).toBe(hash(copy))
  })
})

test('maps and sets go by value, and their contents can be edited', () => {
  const { store, state } = setUp({
    seats: new Map([[[1, 'A'], { name: '' }]]),
    people: new Set([{ name: 'Ann' }, { name: 'Bo' }]),
    sorted: new SortedMap([[2, { n: 0 }]]),
  })
  const { seats, people, sorted } = state.value
  seats.get([1, 'A']).name = 'Ann'
  const [ann, bo] = people
  people.delete(ann)
  bo.name += 'b'
  bo.name += 'by'
  sorted.set(1, { n: 0 })
  sorted.at(0)[1].n = 1
  for (const [, value] of sorted.range(2)) value.n = 2
  expect([seats.has([1, 'A']), people.has({ name: 'Bobby' }), people.size]).toEqual([true, true, 1])
  expect(store.get().seats.get([1, 'A'])).toEqual({ name: 'Ann' })
  expect([...store.get().people]).toEqual([{ name: 'Bobby' }])
  expect([...store.get().sorted.values()]).toEqual([{ n: 1 }, { n: 2 }])
})

test('a record keeps its class, its getters and its checks', () => {
  const positive = (n) => {
    if (n < 0) throw new RangeError('Negative')
    return n
  }
  class Line extends record('Line', { count: field({ parse: positive }), price: field() }) {
    get total() {
      return this.count * this.price
    }
  }
  const { store, state } = setUp({ line: new Line({ count: 1, price: 5 }) })
  const total = computed(() => state.value.line.total)
  expect(total.value).toBe(5)
  state.value.line.count = 3
  expect(() => (state.value.line.count = -1)).toThrow('Negative')
  expect(total.value).toBe(15)
  expect(store.get().line).toBeInstanceOf(Line)
  expect(createStore(state.value).get().line.total).toBe(15)
})

test('a bad source or write is refused, and changes nothing', () => {
  const { store, state, heard } = setUp({ rows: [{ id: 1 }], map: new Map(), due: new Date(0) })
  const [row] = state.value.rows
  const cyclic = { row }
  cyclic.self = cyclic
  expect(errorOf(() => useWritable(store.select(String))).message).toMatch(/must be a store/)
  expect(errorOf(() => state.value.rows.splice(0, 1, cyclic)).code).toBe('cycle')
  expect(errorOf(() => (state.value.map.key = 1)).message).toMatch(/Call its set/)
  expect(errorOf(() => state.value.due.setTime(1)).code).toBe('read-only')
  expect(errorOf(() => Object.freeze(row)).code).toBe('unsupported')
  expect(errorOf(() => Object.defineProperty(row, 'x', {})).code).toBe('unsupported')
  expect(heard).toEqual([])
  row.id = 2
  expect(store.get().rows).toEqual([{ id: 2 }])
})

describe("in Vue's reactivity", () => {
  test('only the component that shows an edited item renders, whoever edits it', async () => {
    const store = createStore({ rows: ['a', 'b'].map((id) => ({ id, text: id })) })
    const renders = []
    const Row = ({ row }) => (renders.push(row.id), h('p', row.text))
    let state
    const { element } = mount(() => {
      state = useWritable(store)
      return () => (renders.push('list'), state.value.rows.map((row) => h(Row, { key: row.id, row })))
    })
    async function rendersAfter(edit) {
      renders.length = 0
      edit()
      await nextTick()
      return [element.textContent, ...renders]
    }
    expect(await rendersAfter(() => (state.value.rows[0].text = 'A'))).toEqual(['Ab', 'a'])
    expect(await rendersAfter(() => store.at('rows', 1, 'text').set('B'))).toEqual(['AB', 'b'])
    expect(await rendersAfter(() => store.update((draft) => void draft.rows.reverse()))).toEqual([
      'BA',
      'list',
    ])
    expect(await rendersAfter(() => state.value.rows.reverse())).toEqual(['AB', 'list'])
  })

  test('a rendered row without an id takes typing after one write has both edited and shifted it', async () => {
    const store = createStore([{ text: 'a' }])
    const Row = ({ row }) =>
      h('input', { value: row.text, onInput: ({ target }) => (row.text = target.value) })
    const { element } = mount(() => {
      const rows = useWritable(store)
      return () => rows.value.map((row) => h(Row, { row }))
    })
    store.set([{ text: 'new' }, { text: 'b' }])
    await nextTick()
    const input = element.querySelectorAll('input')[1]
    input.value += '!'
    input.dispatchEvent(new Event('input'))
    expect(store.get()).toEqual([{ text: 'new' }, { text: 'b!' }])
  })

  test('a deep watcher hears every edit, and one that pushes does not run again', async () => {
    const { store, state } = setUp({ form: { tags: new Set(), size: { width: 1 } }, log: [] })
    const onEdit = vi.fn()
    watch(() => state.value.form, onEdit, { deep: true })
    watchEffect(() => state.value.log.push('ran'))
    state.value.form.tags.add('a')
    await nextTick()
    store.at('form', 'size', 'width').set(2)
    await nextTick()
    state.value.log.push('again')
    await nextTick()
    expect(onEdit).toHaveBeenCalledTimes(2)
    expect(store.get().log).toEqual(['ran', 'again'])
  })

  test('an item is itself in a ref or reactive state, and toRaw gives its frozen data', () => {
    const { store, state } = setUp([{ name: 'Ann' }])
    const [row] = state.value
    const selected = ref()
    selected.value = row
    const holder = reactive({})
    holder.row = row
    expect([selected.value, holder.row].every((held) => held === row)).toBe(true)
    toRefs(selected.value).name.value = 'Bo'
    expect(toRaw(row)).toBe(store.get()[0])
    expect(JSON.stringify(state.value)).toBe('[{"name":"Bo"}]')
  })

  test('the source may be a getter, and what was read earlier stays with its own path', () => {
    const store = createStore({ ann: { age: 1 }, bo: { age: 2 } })
    const name = ref('ann')
    const user = useWritable(() => store.at(name.value))
    const age = computed(() => user.value.age)
    const ann = user.value
    ann.age++
    expect([age.value, user.value === ann]).toEqual([2, true])
    name.value = 'bo'
    ann.age = 10
    user.value.age = 20
    expect([age.value, store.get()]).toEqual([20, { ann: { age: 10 }, bo: { age: 20 } }])
  })

  test('a Pinia store can offer it, and does not take it for state of its own', () => {
    const store = createStore({ name: 'Ann' })
    const useUser = defineStore('user', () => ({ name: useWritable(store.at('name')) }))
    const user = useUser(createPinia())
    user.name += 'e'
    storeToRefs(user).name.value += '!'
    expect([store.get(), user.$state]).toEqual([{ name: 'Anne!' }, {}])
  })

  test('a store that lives on keeps nothing of a scope that has ended', async () => {
    const store = createStore({ rows: [{ text: 'a' }] })
    function watchAndStop() {
      const scope = effectScope()
      const { rows } = scope.run(() => useWritable(store)).value
      scope.run(() => watchEffect(() => rows[0].text))
      scope.stop()
      return new WeakRef(rows)
    }
    const held = watchAndStop()
    await collectGarbage()
    expect([held.deref(), store.get().rows.length]).toEqual([undefined, 1])
  })
})
