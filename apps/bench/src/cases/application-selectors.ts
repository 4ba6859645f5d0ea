import { createSelector, createStore } from '@selfsame/selectors'
import { replaceEqualDeep } from '@tanstack/query-core'
import { freeze as immerFreeze, produce as immerProduce } from 'immer'
import { createSelector as reselect } from 'reselect'
import { type List, byPosition, listOf } from '../app/edits.ts'
import { atBothSizes } from '../app/sizes.ts'
import { type AnyStore, IMMER, MUTATIVE, type MakeStore, peerStores } from '../app/stores.ts'
import { type Case, type Contender, type Suite, trial } from '../case.ts'
import { countCopies } from '../data/checks.ts'
import { type NumberedFlight as Flight, numberedFlights } from '../data/documents.ts'
import { scatter } from '../data/sequences.ts'
import { type Target, noSlower, within } from '../targets.ts'

type Derive = (rows: readonly Flight[]) => readonly object[]

const selectRows = (state: List): Flight[] => state.rows

/** About a quarter of the flights. */
const longHaul = (rows: readonly Flight[]): Flight[] => rows.filter((row) => row.distance > 1000)

const longHaulByDelay: Derive = (rows) => longHaul(rows).sort((a, b) => b.delay - a.delay)

const captions: Derive = (rows) =>
  rows.map(({ id, origin, destination, delay }) => ({ id, route: `${origin}-${destination}`, delay }))

/** For each turn, the position of a row that every selector here shows, so that its result always changes. */
function shownPositions(rows: Flight[]): (turn: number) => number {
  const ids = longHaul(rows).map(({ id }) => id)
  return (turn) => ids[scatter(turn, ids.length)]
}

/** Makes a store, and calls `listener` with what `derive` makes of its rows, at once and on each change. */
type Watcher = (
  initial: List,
  derive: Derive,
  listener: (shown: readonly object[]) => void,
) => Pick<AnyStore<List>, 'get' | 'update'>

const watchOurs: Watcher = (initial, derive, listener) => {
  const store = createStore(initial)
  store.select((state) => derive(state.rows)).subscribe(listener)
  return { get: () => store.get() as List, update: store.update }
}

type Merge = (previous: readonly object[], next: readonly object[]) => readonly object[]

function watchWithReselect(makeStore: MakeStore, merge: Merge): Watcher {
  return (initial, derive, listener) => {
    const store = makeStore(initial)
    const select = reselect([selectRows], derive)
    let shown = select(store.get())
    listener(shown)
    store.subscribe((state) => {
      const next = merge(shown, select(state))
      if (next === shown) return
      shown = next
      listener(shown)
    })
    return store
  }
}

function editingWatched(count: number, derive: Derive, watch: Watcher): Contender {
  return (context) => {
    const rows = numberedFlights(context, context.size(count))
    let latest: readonly object[] = []
    const { get, update } = watch(listOf(rows), derive, (shown) => {
      latest = shown
    })
    return trial({
      input: shownPositions(rows),
      run(at) {
        const [state, before] = [get(), latest]
        update((draft) => byPosition.recipe(draft, at))
        return { state, before, after: latest }
      },
      check({ state, before, after }, at) {
        const old = new Set(before)
        const isRight = countCopies(after, derive(byPosition.expected(state, at).rows)) < Infinity
        return isRight && after.filter((row) => !old.has(row)).length === 1
      },
    })
  }
}

function watchedCases(
  work: string,
  derive: Derive,
  helpers: string,
  merge: Merge,
  targetFor: (peer: string) => Target,
): Case[] {
  const peers = [IMMER, MUTATIVE]
  return atBothSizes(`watched selector, ${work}`, (count) => ({
    contenders: {
      selfsame: editingWatched(count, derive, watchOurs),
      ...Object.fromEntries(
        peers.map((peer) => [
          `${peer}, ${helpers}`,
          editingWatched(count, derive, watchWithReselect(peerStores[peer], merge)),
        ]),
      ),
    },
    targets: [targetFor(`${IMMER}, ${helpers}`)],
  }))
}

/** Only the selector is timed. The edit is the same for both. */
function selectingAfterEdit(
  count: number,
  makeSelector: () => (state: List) => readonly object[],
): Contender {
  return (context) => {
    let state = immerFreeze(listOf(numberedFlights(context, context.size(count))), true)
    const positionOn = shownPositions(state.rows)
    const select = makeSelector()
    select(state)
    return trial({
      input(turn) {
        state = immerProduce(state, (draft) => byPosition.recipe(draft, positionOn(turn)))
        return state
      },
      run: (next) => select(next),
      check: (answer, { rows }) => countCopies(answer, longHaul(rows)) === 1,
    })
  }
}

export const suite: Suite = {
  title: 'Selectors in an application',
  cases: [
    ...watchedCases(
      'filter and sort',
      longHaulByDelay,
      'reselect',
      (_, next) => next,
      (peer) => within(1.25, peer),
    ),
    ...watchedCases('map each row', captions, 'reselect, replaceEqualDeep', replaceEqualDeep, noSlower),
    ...atBothSizes('createSelector after an immer edit', (count) => ({
      contenders: {
        selfsame: selectingAfterEdit(count, () => createSelector([selectRows], longHaul)),
        reselect: selectingAfterEdit(count, () => reselect([selectRows], longHaul)),
      },
      targets: [within(1.3, 'reselect')],
    })),
  ],
}
