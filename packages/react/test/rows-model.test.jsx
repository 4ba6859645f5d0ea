// @vitest-environment happy-dom
import { useSelector } from '@selfsame/react'
import { Registry } from '@selfsame/registry'
import { batch, createHistory, createStore, reactive } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { act, cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { StrictMode, Suspense, memo, startTransition, use, useLayoutEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { expect, test } from 'vitest'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

const IDS = [0, 1, 2, 3, 4, 5]
const initialState = () => ({
  rows: IDS.map((n) => ({ n })),
  map: new Map(IDS.map((id) => [{ id }, { n: id }])),
})

const nOf = (row) => row?.n ?? '-'

/** One row, read in each of the ways. */
const Row = memo(({ store, other, at }) => {
  const values = [
    nOf(useSelector(store.at('rows', at))),
    useSelector(store.at('rows', at), nOf),
    useSelector(store.at('rows').at(at), (row) => (row?.n > 2 ? reactive(other).get(0).n : nOf(row))),
    useSelector(store, ({ rows }) => nOf(rows[at])),
    useSelector(store.at('map', { id: at }, 'n')) ?? '-',
  ]
  return <p data-at={at}>{values.join()}</p>
})

function textOfRow({ rows, map }, other, at) {
  const n = nOf(rows[at])
  return [n, n, n > 2 ? other : n, n, nOf(map.get({ id: at }))].join()
}

function Gate({ promise }) {
  if (promise) use(promise)
  return null
}

function List({ store, other, controls }) {
  const length = useSelector(store.at('rows', 'length'))
  const [{ offset, promise }, setView] = useState({ offset: 0 })
  useLayoutEffect(() => void Object.assign(controls, { setView }), [controls])
  return (
    <Suspense>
      {Array.from({ length }, (_, place) => (
        <Row key={place} store={store} other={other} at={place + offset} />
      ))}
      <Gate promise={promise} />
    </Suspense>
  )
}

const STEPS = {
  edit: ({ store }, at, n) => store.update(({ rows }) => void (rows[at] && (rows[at].n = n))),
  append: ({ store }, _, n) => store.at('rows', store.get().rows.length).set({ n }),
  insert: ({ store }, at, n) => store.update(({ rows }) => void rows.splice(at, 0, { n })),
  remove: ({ store }, at) => store.at('rows', at).delete(),
  swap: ({ store }, a, b) =>
    store.update(({ rows }) => {
      if (!rows[a] || !rows[b]) return
      rows[a].n++
      ;[rows[a], rows[b]] = [rows[b], rows[a]]
    }),
  mapSet: ({ store }, id, n) => store.at('map', { id }).set({ n }),
  mapDelete: ({ store }, id) => store.update(({ map }) => void map.delete({ id })),
  refetch: ({ store }) => store.set(initialState()),
  other: ({ other }, n) => other.set({ id: 0, n }),
  failed: ({ store }, at) =>
    expect(() =>
      store.update(({ rows }) => {
        rows.splice(at, 1)
        throw new Error('failed')
      }),
    ).toThrow('failed'),
  failedTransaction: (app, at, n) =>
    expect(() =>
      app.other.transaction(() => {
        STEPS.other(app, n)
        STEPS.edit(app, at, n)
        STEPS.renderNow(app, n)
        throw new Error('failed')
      }),
    ).toThrow('failed'),
  backAgain(app, at, n) {
    const start = app.store.get()
    batch(() => {
      STEPS.insert(app, at, n)
      STEPS.renderNow(app, n)
      app.store.set(start)
    })
  },
  renderNow: ({ setView }, n) => flushSync(() => setView({ offset: n % 2 })),
  transition: ({ setView }, n) => startTransition(() => setView({ offset: n % 2 })),
  suspend({ setView, pending }, n, isUrgent) {
    const promise = new Promise((resolve) => pending.push(resolve))
    if (isUrgent % 2) setView({ offset: n % 2, promise })
    else startTransition(() => setView({ offset: n % 2, promise }))
  },
  resume: ({ pending }) => pending.splice(0).forEach((resolve) => resolve()),
}

test('no row is stale, whatever is written while rows come, go, move and suspend', async () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(5), fc.nat(5))
  const way = fc.constantFrom('plain', 'plain', 'batch', 'batch', 'listener', 'undo', 'redo')
  const round = fc.tuple(way, fc.array(step, { minLength: 1, maxLength: 3 }))
  for (const rounds of fc.sample(fc.array(round, { minLength: 8, maxLength: 12 }), {
    seed: 1,
    numRuns: 25,
  })) {
    cleanup()
    const app = {
      store: createStore(initialState()),
      other: new Registry({ key: ({ id }) => id }),
      pending: [],
    }
    const { store, other } = app
    STEPS.other(app, 0)
    const history = createHistory([store, other])
    const { container } = render(<List store={store} other={other} controls={app} />, { wrapper: StrictMode })
    let answer
    store.at('rows').subscribe(() => {
      const run = answer
      answer = undefined
      run?.()
    })

    for (const [how, steps] of rounds) {
      const run = () => steps.forEach(([name, a, b]) => STEPS[name](app, a, b))
      await act(async () => {
        if (how === 'plain') run()
        else if (how === 'batch') batch(run)
        else if (how === 'listener') {
          answer = run
          STEPS.insert(app, 0, 1)
        } else history[how]()
      })
      const rows = Array.from(container.children)
      if (rows.some((row) => row.style.display === 'none')) continue
      const expected = rows.map((row) => textOfRow(store.get(), other.get(0).n, Number(row.dataset.at)))
      expect(rows.map((row) => row.textContent)).toEqual(expected)
      expect(rows).toHaveLength(store.get().rows.length)
    }
  }
}, 60_000)

test('the paths that mounted rows have moved on from are collected', async () => {
  class Id {}
  const store = createStore({ rows: new Map() })
  const pages = IDS.map(() => Array.from({ length: 20 }, () => new Id()))
  const refs = pages[1].map((id) => new WeakRef(id))
  const Cell = ({ place }) => useSelector(store.at('rows', pages[0][place], 'n')) ?? '-'
  const list = () => pages[0].map((_, place) => <Cell key={place} place={place} />)
  const { container, rerender } = render(list(), { wrapper: StrictMode })
  while (pages.length > 1) {
    pages.shift()
    rerender(list())
    rerender(list())
  }
  await collectGarbage()
  act(() => store.at('rows', pages[0][0]).set({ n: 1 }))
  expect([refs.filter((ref) => ref.deref()).length, container.textContent[0]]).toEqual([0, '1'])
})
