// @vitest-environment happy-dom
import { useSelector } from '@selfsame/react'
import { batch, computed, createStore } from '@selfsame/selectors'
import { checkProperty, collectGarbage } from '@selfsame/test-support'
import { act, render } from '@testing-library/react'
import fc from 'fast-check'
import { Component, memo } from 'react'
import { flushSync } from 'react-dom'
import { expect, test, vi } from 'vitest'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

const IDS = Array.from({ length: 40 }, (_, id) => id)
const makeStore = () => createStore({ rows: IDS.map(() => ({ n: 0 })), clock: 0 })
const change = (action) => act(() => void action())
const tick = (store) => change(() => store.update((draft) => void draft.clock++))

/** Renders one row for each selector. `rendered` gets the id of each row that renders. */
function renderRows(source, selectors) {
  const rendered = []
  const Row = memo(({ id }) => {
    rendered.push(id)
    return <p>{JSON.stringify(useSelector(source, selectors[id]))}</p>
  })
  const list = (props) => IDS.map((id) => <Row key={id} id={id} {...props} />)
  const { container, rerender, unmount } = render(list())
  const texts = () => Array.from(container.children, (row) => row.textContent)
  return { rendered, texts, unmount, rerender: (props) => rerender(list(props)) }
}

test('after any writes, each row shows its result, and only those whose result changed have rendered', () => {
  const step = fc.tuple(fc.constantFrom('row', 'row', 'clock', 'other'), fc.nat(7), fc.nat(2))
  const property = fc.property(fc.array(fc.array(step, { maxLength: 3 }), { maxLength: 12 }), (batches) => {
    const [store, other] = [makeStore(), createStore(0)]
    const kinds = [
      (row) => row,
      (row) => [row.n],
      (row) => row.n + other.get(),
      (row) => (row.n === 1 ? other.get() : 'no'),
    ]
    const selectors = IDS.map((id) => (state) => kinds[id % 4](state.rows[id]))
    const { rendered, texts, unmount } = renderRows(store, selectors)
    for (const steps of batches) {
      const before = texts()
      rendered.length = 0
      change(() =>
        batch(() => {
          for (const [target, id, n] of steps) {
            ;({ row: store.at('rows', id, 'n'), clock: store.at('clock'), other })[target].set(n)
          }
        }),
      )
      const expected = selectors.map((selector) => JSON.stringify(selector(store.get())))
      expect(texts()).toEqual(expected)
      expect(rendered).toEqual(IDS.filter((id) => before[id] !== expected[id]))
    }
    unmount()
  })
  checkProperty(property, 30)
})

test.each([0, 1])(
  'a row that rendered in the middle of a batch follows the state back, after %i writes',
  (writes) => {
    const store = makeStore()
    const { texts, rerender } = renderRows(
      store,
      IDS.map((id) => (state) => state.rows[id].n),
    )
    if (writes) tick(store)
    const start = store.get()
    const seen = []
    change(() =>
      batch(() => {
        store.at('rows', 30, 'n').set(1)
        flushSync(() => rerender({ again: true }))
        seen.push(texts()[30])
        store.set(writes ? start : { ...start, clock: 1 })
      }),
    )
    expect([...seen, texts()[30]]).toEqual(['1', '0'])
  },
)

test('a write to a readable that one row reads runs no other selector', () => {
  const store = makeStore()
  const marks = IDS.map(() => createStore(''))
  const selectors = IDS.map((id) => vi.fn((state) => state.rows[id].n + marks[id].get()))
  const { texts } = renderRows(store, selectors)
  tick(store)
  for (const selector of selectors) selector.mockClear()
  change(() => marks[30].set('!'))
  expect([texts()[30], IDS.filter((id) => selectors[id].mock.calls.length)]).toEqual(['"0!"', [30]])
})

test.each([
  ["one row's selector", (store) => store, ['!']],
  ['the source', (store) => computed(() => (store.get().rows[30].n, store.get())), IDS.map(() => '!')],
])('an error in %s reaches the boundaries, not the writer', (_, sourceOf, marks) => {
  class Boundary extends Component {
    state = {}
    static getDerivedStateFromError = () => ({ hasFailed: true })
    render() {
      return this.state.hasFailed ? '!' : this.props.children
    }
  }
  const store = makeStore()
  const source = sourceOf(store)
  const Row = ({ id }) => useSelector(source, (state) => state.rows[id].n)
  const { container } = render(
    IDS.map((id) => <Boundary key={id} children={<Row id={id} />} />),
    { onCaughtError() {} },
  )
  tick(store)
  change(() => store.at('rows', 30).set(null))
  expect(container.textContent.match(/!/g)).toEqual(marks)
})

test('once the rows are gone, a write runs nothing, and their selectors are collected', async () => {
  const store = makeStore()
  const derive = vi.fn(() => store.get().rows)
  const rows = computed(derive)
  const selectors = []
  function Row({ id }) {
    const selector = (all) => all[id].n
    selectors.push(new WeakRef(selector))
    return useSelector(rows, selector)
  }
  const { unmount } = render(IDS.map((id) => <Row key={id} id={id} />))
  change(() => store.at('rows', 0, 'n').set(1))
  unmount()
  derive.mockClear()
  tick(store)
  await collectGarbage()
  expect([
    derive.mock.calls.length,
    selectors.filter((each) => each.deref()).length,
    rows.get().length,
  ]).toEqual([0, 0, 40])
})
