import { persist } from '@selfsame/persist'
import { Registry } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'
import superjson from 'superjson'
import { type PersistStorage, persist as persistInZustand } from 'zustand/middleware'
import { createStore as createZustandStore } from 'zustand/vanilla'
import { type Contender, type Context, type Suite, contendersFrom, trial } from '../case.ts'
import { sameJson } from '../data/checks.ts'
import { type NumberedFlight, numberedFlights } from '../data/documents.ts'
import { scatter, times } from '../data/sequences.ts'
import { WEIGHINGS } from '../measure/weigh.ts'
import { noSlower, within } from '../targets.ts'

type Row = Omit<NumberedFlight, 'date'> & { date: Date }

interface State {
  readonly rows: readonly Readonly<Row>[]
  readonly revision: number
}

/** The one text that a storage holds. */
interface Cell {
  text: string | null
}

/** Makes a store that is loaded from `cell`. `revise` changes it and saves it before it returns. */
type Opener = (initial: State, cell: Cell) => { get(): State; revise(revision: number): void }

const PEER = 'zustand persist with superjson'

const openers: Record<string, Opener> = {
  selfsame(initial, cell) {
    const store = createStore(initial)
    const storage = {
      getItem: () => cell.text,
      setItem(_: string, text: string) {
        cell.text = text
      },
      removeItem() {},
    }
    const { flush } = persist(store, { key: 'flights', storage })
    return {
      get: () => store.get() as State,
      revise(revision) {
        store.at('revision').set(revision)
        void flush()
      },
    }
  },
  [PEER](initial, cell) {
    const storage: PersistStorage<State> = {
      getItem: () => (cell.text ? superjson.parse(cell.text) : null),
      setItem(_, value) {
        cell.text = superjson.stringify(value)
      },
      removeItem() {},
    }
    const store = createZustandStore(persistInZustand(() => initial, { name: 'flights', storage }))
    return { get: store.getState, revise: (revision) => store.setState({ revision }) }
  },
}

const EMPTY: State = { rows: [], revision: 0 }

/** Each row has a real date, which is what a program needs superjson for. */
function rowsFor(context: Context): Row[] {
  return numberedFlights(context, context.size(20_000)).map((flight) => ({
    ...flight,
    date: new Date(flight.date),
  }))
}

function holds(state: State | undefined, rows: readonly Row[], revision: number): boolean {
  return state?.revision === revision && state.rows[0].date instanceof Date && sameJson(state.rows, rows)
}

function saving(open: Opener): Contender {
  return (context) => {
    const rows = rowsFor(context)
    const cell: Cell = { text: null }
    const store = open({ rows, revision: 0 }, cell)
    return trial({
      input: (turn) => turn + 1,
      run(revision) {
        store.revise(revision)
        return cell.text
      },
      check: (text, revision) => !!text && holds(open(EMPTY, { text }).get(), rows, revision),
    })
  }
}

function loading(open: Opener): Contender {
  return (context) => {
    const rows = rowsFor(context)
    const saved: Cell = { text: null }
    open({ rows, revision: 0 }, saved).revise(1)
    return trial({
      input: () => ({ ...saved }),
      run: (cell) => open(EMPTY, cell).get(),
      check: (state) => holds(state, rows, 1),
    })
  }
}

/** Steps that each edit one entity, delete another and add a third. */
function recording(fullCount: number): Contender {
  return ({ size }) => {
    const count = size(fullCount)
    const steps = size(4000) / 2
    // Made beforehand, so that only what the steps keep is weighed.
    const registries = times(WEIGHINGS, () => {
      const shapes = new Registry({ key: (shape: { id: number; x: number }) => shape.id })
      shapes.replaceAll(times(count, (id) => ({ id, x: 0 })))
      return shapes
    })
    return trial({
      operations: steps,
      input: (turn) => registries[turn],
      run(shapes) {
        const history = createHistory([shapes], { limit: Infinity })
        for (let step = 0; step < steps; step++) {
          shapes.transaction(() => {
            shapes.set({ id: count - 1 - scatter(step, count / 2), x: step + 1 })
            shapes.delete(step)
            shapes.add({ id: count + step, x: 0 })
          })
        }
        return history
      },
      check(history, shapes) {
        let undone = 0
        while (history?.undo()) undone++
        history?.stop()
        return undone === steps && Array.from(shapes).every((shape, at) => shape.id === at && shape.x === 0)
      },
    })
  }
}

export const suite: Suite = {
  title: 'Undo and persistence',
  cases: [
    {
      name: 'saving: save 20,000 rows',
      contenders: contendersFrom(openers, saving),
      targets: [noSlower(PEER)],
    },
    {
      name: 'saving: load 20,000 rows',
      contenders: contendersFrom(openers, loading),
      targets: [noSlower(PEER)],
    },
    {
      name: 'saving: bytes per undo step of three writes, 100,000 entities',
      measures: ['memory'],
      contenders: { selfsame: recording(100_000), 'itself at 10,000': recording(10_000) },
      targets: [within(1.5, 'itself at 10,000')],
    },
  ],
}
