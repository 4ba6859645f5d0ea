import { family } from '@selfsame/registry'
import { computed, createStore, effect } from '@selfsame/selectors'
import { collectGarbage, errorOf } from '@selfsame/test-support'
import { expect, test, vi } from 'vitest'

test('an equal result notifies nobody', () => {
  const n = createStore(2)
  const parity = computed(() => ({ even: n.get() % 2 === 0 }))
  const [listener, run] = [vi.fn(), vi.fn(() => void parity.get())]
  parity.subscribe(listener)
  effect(run)
  n.set(4)
  expect([listener.mock.calls.length, run.mock.calls.length]).toEqual([1, 1])
  n.set(5)
  expect([listener.mock.lastCall, run.mock.calls.length]).toEqual([[{ even: false }], 2])
})

test('a changed result keeps its unchanged rows', () => {
  const ids = createStore([1, 2])
  const rows = ids.select((list) => list.map((id) => ({ id })))
  const [first] = rows.get()
  ids.set([0, 1, 2])
  expect(rows.get()[1]).toBe(first)
})

test('a selector that throws reaches its reader, and recovers at the next change', () => {
  const text = createStore('[1]')
  const parsed = text.select(JSON.parse)
  const heard = []
  parsed.subscribe((value) => heard.push(value))
  expect(() => text.set('{')).toThrow(SyntaxError)
  expect(() => parsed.get()).toThrow(SyntaxError)
  text.set('[2]')
  expect([parsed.get(), heard]).toEqual([[2], [[1], [2]]])
})

test('a dependency cycle names a value on it, and ends when the cycle does', () => {
  const isLooping = createStore(true)
  const total = computed(function total() {
    return isLooping.get() ? tax.get() : 100
  })
  const tax = computed(() => total.get() / 10)
  expect(errorOf(total.get)).toMatchObject({
    code: 'cycle',
    message: expect.stringContaining('"total" depends on itself'),
  })
  isLooping.set(false)
  expect([total.get(), tax.get()]).toEqual([100, 10])
})

test('an effect that keeps waking itself gives a clear error', () => {
  const n = createStore(0)
  expect(errorOf(() => effect(() => n.set(n.get() + 1)))).toMatchObject({
    code: 'cycle',
    message: expect.stringContaining('keeps changing'),
  })
})

test('a computed that is read once and dropped is collected while its store lives', async () => {
  const store = createStore(1)
  const result = new WeakRef(store.select((n) => ({ n })).get())
  await collectGarbage()
  expect([result.deref(), store.get()]).toEqual([undefined, 1])
})

test.each([
  ['computed', (id) => computed(() => id)],
  ['store', createStore],
])("a family's %s is kept while it has a subscriber, and freed after", async (_, create) => {
  const member = family(create)
  const [first, second] = [1, 2].map((id) => new WeakRef(member(id)))
  member(1).subscribe(() => {})
  member(2).subscribe(() => {})()
  await collectGarbage()
  expect([first.deref() === member(1), second.deref()]).toEqual([true, undefined])
})

test('a row that a selector picks out of the state is that very row', () => {
  const store = createStore({ chosen: 0, rows: [0, 1].map((id) => ({ id, tags: [] })) })
  const picks = store.select((state) => ({
    one: state.rows[state.chosen],
    some: state.rows.slice(state.chosen, state.chosen + 1),
  }))
  picks.get()
  store.at('chosen').set(1)
  expect([picks.get().one, ...picks.get().some].map((row) => store.get().rows.indexOf(row))).toEqual([1, 1])
})

test("a selector's own error passes unchanged, whatever it says", () => {
  const error = new Error('Cycle detected')
  const failing = computed(() => {
    throw error
  })
  expect(errorOf(computed(failing.get).get)).toBe(error)
})

test.each(['resolve', 'reject'])('a thrown promise is not kept after it is made to %s', async (ending) => {
  let [settle, answer] = []
  const loading = new Promise((resolve, reject) => (settle = { resolve, reject }[ending]))
  const inner = computed(() => {
    if (!answer) throw loading
    return answer
  })
  const outer = computed(() => [inner.get()])
  expect(errorOf(outer.get)).toBe(loading)
  answer = 'done'
  settle()
  await Promise.allSettled([loading])
  expect(outer.get()).toEqual(['done'])
})
