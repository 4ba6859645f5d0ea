import { type Store, createStore } from '@selfsame/selectors'
import { observable, reaction, runInAction } from 'mobx'
import { type List, byPosition, listOf } from '../app/edits.ts'
import { IMMER, immerStore } from '../app/stores.ts'
import { type Case, type Contender, type Suite, trial } from '../case.ts'
import { type NumberedFlight as Flight, numberedFlights } from '../data/documents.ts'
import { scatter } from '../data/sequences.ts'
import { type Target, faster, within } from '../targets.ts'

/** Makes a store whose readers call `hear` with a changed row's delay, and gives the way to delay one row. */
type Watch = (rows: Flight[], hear: (delay: number) => void) => (at: number) => void

function ours(subscribe: (store: Store<List>, at: number, hear: (delay: number) => void) => void): Watch {
  return (rows, hear) => {
    const store = createStore(listOf(rows))
    rows.forEach((_, at) => subscribe(store, at, hear))
    return (at) => store.update((draft) => byPosition.recipe(draft, at))
  }
}

const paths = ours((store, at, hear) => store.at('rows', at).subscribe((row) => hear(row!.delay)))

const selectsBeneathPaths = ours((store, at, hear) =>
  store
    .at('rows', at)
    .select((row) => row!.delay)
    .subscribe(hear),
)

const selects = ours((store, at, hear) =>
  store.select((state) => state.rows[at]).subscribe((row) => hear(row.delay)),
)

const zustand: Watch = (rows, hear) => {
  const store = immerStore(listOf(rows))
  store.get().rows.forEach((shown, at) => {
    store.subscribe((state) => {
      if (state.rows[at] === shown) return
      shown = state.rows[at]
      hear(shown.delay)
    })
  })
  return (at) => store.update((draft) => byPosition.recipe(draft, at))
}

/** MobX edits the row in place, so it copies no list and keeps no earlier state. */
const mobx: Watch = (rows, hear) => {
  const state = observable(listOf(rows))
  rows.forEach((_, at) => reaction(() => state.rows[at].delay, hear))
  return (at) => runInAction(() => byPosition.recipe(state, at))
}

function editingOne(watch: Watch): Contender {
  return (context) => {
    const rows = numberedFlights(context, context.size(10_000))
    const delays = rows.map(({ delay }) => delay)
    let heard: number[] = []
    const delay = watch(rows, (value) => heard.push(value))
    return trial({
      input(turn) {
        const at = scatter(turn, delays.length)
        return { at, expected: ++delays[at] }
      },
      run({ at }) {
        heard = []
        delay(at)
        return heard
      },
      check: (answer, { expected }) => answer?.length === 1 && answer[0] === expected,
    })
  }
}

function readersCase(readers: string, watch: Watch, target: Target, others: Case['contenders'] = {}): Case {
  return {
    name: `edit 1 of 10,000 subscribed rows: ${readers}`,
    contenders: { selfsame: editingOne(watch), [IMMER]: editingOne(zustand), ...others },
    targets: [target],
  }
}

function editingList(isWatched: boolean): Contender {
  return (context) => {
    const store = createStore(listOf(numberedFlights(context, context.size(1000))))
    const { length } = store.get().rows
    let heard = store.get().rows
    function hear(rows: typeof heard): void {
      heard = rows
    }
    if (isWatched) store.select((state) => state.rows).subscribe(hear)
    return trial({
      input: (turn) => scatter(turn, length),
      run(at) {
        const before = store.get().rows[at].delay
        store.update((draft) => byPosition.recipe(draft, at))
        return (isWatched ? heard : store.get().rows)[at].delay - before
      },
      check: (added) => added === 1,
    })
  }
}

const ALONE = 'itself with no subscriber'

export const suite: Suite = {
  title: "A store's readers",
  cases: [
    readersCase('paths', paths, faster(5, IMMER), { MobX: editingOne(mobx) }),
    readersCase('a select beneath each path', selectsBeneathPaths, faster(5, IMMER)),
    readersCase('plain selects', selects, within(2, IMMER)),
    {
      name: 'edit 1 of 1,000 rows under a select of the list',
      contenders: { selfsame: editingList(true), [ALONE]: editingList(false) },
      targets: [within(1.5, ALONE)],
    },
  ],
}
