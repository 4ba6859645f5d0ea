import { computed as bareComputed, effect as bareEffect, signal } from '@preact/signals-core'
import { Registry } from '@selfsame/registry'
import { computed, createSelector, createStore, effect, reactive } from '@selfsame/selectors'
import { createSelector as reselect } from 'reselect'
import { createStore as createZustandStore } from 'zustand/vanilla'
import { subscribeWithSelector } from 'zustand/middleware'
import { type Case, type Contender, type Suite, contendersFrom, summing, trial } from '../case.ts'
import { type Flight, flights } from '../data/documents.ts'
import { parsed, scatter, sumOf, times } from '../data/sequences.ts'

interface Row {
  id: number
  score: number
}

/** Holds the rows, with a watcher on each that calls `listener`, and gives the way to replace one. */
type Watcher = (rows: Row[], listener: (row: Row | undefined) => void) => (row: Row) => unknown

const watchRegistry: Watcher = (rows, listener) => {
  const registry = new Registry({ key: (row: Row) => row.id })
  const view = reactive(registry)
  registry.replaceAll(rows)
  for (const { id } of rows) computed(() => view.get(id)).subscribe(listener)
  return (row) => registry.set(row)
}

const watchZustand: Watcher = (rows, listener) => {
  const store = createZustandStore(subscribeWithSelector(() => ({ rows })))
  for (const { id } of rows) store.subscribe((state) => state.rows[id], listener)
  return (row) => store.setState((state) => ({ rows: state.rows.with(row.id, row) }))
}

function changingRow(fullCount: number, watch: Watcher): Contender {
  return ({ size }) => {
    const count = size(fullCount)
    let heard = 0
    const write = watch(
      times(count, (id) => ({ id, score: 1 })),
      (row) => {
        heard += row!.score
      },
    )
    return trial({
      input: (turn) => ({ id: scatter(turn, count), score: turn + 2 }),
      run(row) {
        heard = 0
        write(row)
        return heard
      },
      // No score is 0, so the sum is right only if that row's watcher, and no other, woke once.
      check: (answer, row) => answer === row.score,
    })
  }
}

interface State {
  flights: Flight[]
}

type CreateSelector = <Argument, Result>(
  combine: (rows: Flight[], argument: Argument) => Result,
) => (state: State, argument: Argument) => Result

const selectFlights = (state: State): Flight[] => state.flights
const selectArgument = <Argument>(_state: State, argument: Argument): Argument => argument

const selectorLibraries = {
  selfsame: (combine) => createSelector([selectFlights, selectArgument], combine as never),
  reselect: (combine) => reselect([selectFlights, selectArgument], combine as never),
} as Record<string, CreateSelector>

function hittingSelector(create: CreateSelector): Contender {
  return (context) => {
    const state = { flights: flights(context, 100) }
    let calls = 0
    // A result that counts the calls, so that computing it again is a wrong answer.
    const select = create((rows, id: number) => rows[id].distance + calls++)
    const results = state.flights.map((_, id) => select(state, id))
    const ids = times(1000, (turn) => scatter(turn, results.length))
    return summing(ids, (id) => select(state, id), sumOf(ids.map((id) => results[id])))
  }
}

function filtering(create: CreateSelector): Contender {
  return (context) => {
    const state = { flights: flights(context, context.size(10_000)) }
    const filter = { origins: ['SFO', 'ORD', 'DTW'], delay: { min: 15 } }
    const matching = (rows: Flight[], { origins, delay }: typeof filter): Flight[] =>
      rows.filter((row) => row.delay >= delay.min && origins.includes(row.origin))
    const select = create(matching)
    const expected = matching(state.flights, filter)
    return trial({
      input: () => parsed(filter),
      run: (fresh) => select(state, fresh),
      check: (rows) => rows.length === expected.length && rows.every((row, at) => row === expected[at]),
    })
  }
}

/** Just enough of a reactive library to build a graph of numbers, read in its own way. */
interface Signals<Node = unknown> {
  source(this: void): [node: Node, write: (value: number) => void]
  plusOne(this: void, node: Node): Node
  sum(this: void, nodes: readonly Node[]): Node
  watch(this: void, node: Node, listener: (value: number) => void): void
}

const ourSignals: Signals<{ get(): number }> = {
  source() {
    const store = createStore(0)
    return [store, store.set]
  },
  plusOne: (node) => computed(() => node.get() + 1),
  sum: (nodes) => computed(() => nodes.reduce((total, node) => total + node.get(), 0)),
  watch: (node, listener) => void effect(() => listener(node.get())),
}

const bareSignals: Signals<{ readonly value: number }> = {
  source() {
    const source = signal(0)
    const write = (value: number): void => {
      source.value = value
    }
    return [source, write]
  },
  plusOne: (node) => bareComputed(() => node.value + 1),
  sum: (nodes) => bareComputed(() => nodes.reduce((total, node) => total + node.value, 0)),
  watch: (node, listener) => void bareEffect(() => listener(node.value)),
}

function graphCase(
  label: string,
  build: (signals: Signals, source: unknown) => unknown,
  expected: (written: number) => number,
): Case {
  const propagating =
    (signals: Signals): Contender =>
    () => {
      const [source, write] = signals.source()
      let heard = 0
      signals.watch(build(signals, source), (value) => {
        heard += value
      })
      return trial({
        input: (turn) => 1 + (turn % 1000),
        run(value) {
          heard = 0
          write(value)
          return heard
        },
        check: (answer, value) => answer === expected(value),
      })
    }
  return {
    name: `write through a graph: ${label}`,
    contenders: { selfsame: propagating(ourSignals), '@preact/signals-core': propagating(bareSignals) },
  }
}

export const suite: Suite = {
  title: 'Selectors',
  cases: [
    {
      name: 'change 1 of 100,000 watched rows',
      contenders: {
        selfsame: changingRow(100_000, watchRegistry),
        zustand: changingRow(100_000, watchZustand),
        'itself at 1,000': changingRow(1000, watchRegistry),
      },
    },
    {
      name: 'createSelector hit, primitive argument',
      contenders: contendersFrom(selectorLibraries, hittingSelector),
    },
    {
      name: 'createSelector, fresh argument, 10,000 rows',
      contenders: contendersFrom(selectorLibraries, filtering),
    },
    graphCase(
      'chain of 20',
      ({ plusOne }, source) => times(20, () => plusOne).reduce((node, step) => step(node), source),
      (written) => written + 20,
    ),
    graphCase(
      'diamond 10 wide',
      ({ plusOne, sum }, source) => sum(times(10, () => plusOne(source))),
      (written) => 10 * (written + 1),
    ),
  ],
}
