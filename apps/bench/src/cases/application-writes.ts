import { freeze, produce } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { createStore } from '@selfsame/selectors'
import { freeze as immerFreeze, produce as immerProduce } from 'immer'
import { create as mutate } from 'mutative'
import { createStore as createZustandStore } from 'zustand/vanilla'
import * as edits from '../app/edits.ts'
import type { Edit, List } from '../app/edits.ts'
import { atBothSizes } from '../app/sizes.ts'
import {
  type AnyStore,
  IMMER,
  type MakeStore,
  immerStore,
  immerStoreWithArrayMethods,
  ourStore,
  peerStores,
} from '../app/stores.ts'
import { type Case, type Contender, type Suite, contendersFrom, trial } from '../case.ts'
import { countCopies } from '../data/checks.ts'
import { type NumberedFlight as Flight, numberedFlights } from '../data/documents.ts'
import { parsed, scatter } from '../data/sequences.ts'
import { type Target, faster, noSlower, within } from '../targets.ts'

/** Holds a state, and makes one kind of change to it. */
type Writer<State, Action> = (initial: State) => Pick<AnyStore<State>, 'get' | 'subscribe'> & {
  write(this: void, action: Action): void
}

/** Each write must give the expected state, keep every untouched part, and call one listener once. */
export function writing<State, Action>(
  edit: Edit<State, Action>,
  count: number,
  writer: Writer<State, Action>,
): Contender {
  return (context) => {
    const rows = numberedFlights(context, context.size(count))
    const { get, subscribe, write } = writer(edit.initial(parsed(rows)))
    let calls = 0
    subscribe(() => {
      calls++
    })
    return trial({
      input: (turn) => edit.action(turn, rows),
      run(action) {
        const before = get()
        calls = 0
        write(action)
        return { before, after: get(), heard: calls }
      },
      check: ({ before, after, heard }, action) =>
        heard === 1 && after !== before && countCopies(after, edit.expected(before, action)) <= edit.copies,
    })
  }
}

export function updating<State extends object, Action>(
  edit: Edit<State, Action>,
  count: number,
  makeStore: MakeStore,
): Contender {
  return writing(edit, count, (initial) => {
    const store = makeStore(initial)
    return { ...store, write: (action) => store.update((draft) => edit.recipe(draft, action)) }
  })
}

const stores = { selfsame: ourStore, ...peerStores }

/** For recipes that search a list or move its rows, where immer has a plugin. */
const listStores = { ...stores, [`${IMMER}, array plugin`]: immerStoreWithArrayMethods }

function updateCases<State extends object, Action>(
  work: string,
  edit: Edit<State, Action>,
  target: Target,
  libraries: Readonly<Record<string, MakeStore>> = stores,
): Case[] {
  return atBothSizes(`update, ${work}`, (count) => ({
    contenders: contendersFrom(libraries, (makeStore) => updating(edit, count, makeStore)),
    targets: [target],
  }))
}

const settingPath: Writer<List, number> = (initial) => {
  const store = createStore(initial)
  return {
    get: () => store.get() as List,
    subscribe: (listener) => store.subscribe(listener as never),
    write: (at) => store.at('rows', at, 'delay').set(store.get().rows[at].delay + 1),
  }
}

const spreading: Writer<{ page: number }, number> = (initial) => {
  const store = createStore(initial)
  return {
    get: () => store.get(),
    subscribe: (listener) => store.subscribe(listener),
    write: (page) => store.set({ ...store.get(), page }),
  }
}

const merging: Writer<{ page: number }, number> = (initial) => {
  const store = createZustandStore(() => initial)
  return { get: store.getState, subscribe: store.subscribe, write: (page) => store.setState({ page }) }
}

/** A library's drafts without a store. */
interface Producer {
  prepare<State>(this: void, state: State): State
  produce<State>(this: void, state: State, recipe: (draft: State) => void): State
}

const asItIs = <State>(state: State): State => state

const peerProducers = {
  immer: { prepare: (state) => immerFreeze(state, true), produce: immerProduce },
  mutative: { prepare: asItIs, produce: mutate },
  'mutative, freezing': {
    prepare: asItIs,
    produce: (state: object, recipe: (draft: object) => void) =>
      mutate(state, recipe, { enableAutoFreeze: true }),
  },
} as Record<string, Producer>

const producers = { selfsame: { prepare: freeze, produce } as Producer, ...peerProducers }

function producing(count: number, library: Producer): Contender {
  const { initial, action, recipe, expected, copies } = edits.byPosition
  return (context) => {
    const rows = numberedFlights(context, context.size(count))
    let state = library.prepare(initial(parsed(rows)))
    return trial({
      input: (turn) => action(turn, rows),
      run(at) {
        const before = state
        state = library.produce(before, (draft) => recipe(draft, at))
        return { before, after: state }
      },
      check: ({ before, after }, at) => countCopies(after, expected(before, at)) <= copies,
    })
  }
}

/** Rows by id, each edited through a draft. */
type Table = (rows: Flight[]) => {
  get(id: number): Flight | undefined
  update(id: number, recipe: (draft: Flight) => void): unknown
}

const inRegistry: Table = (rows) => {
  const registry = new Registry({ key: (row: Flight) => row.id })
  registry.replaceAll(rows)
  return registry
}

function inMap(library: Producer): Table {
  return (rows) => {
    const map = new Map(rows.map((row) => [row.id, library.prepare(row)]))
    return {
      get: (id) => map.get(id),
      update: (id, recipe) => map.set(id, library.produce(map.get(id)!, recipe)),
    }
  }
}

function addMinute(draft: Flight): void {
  draft.delay++
}

function updatingEntity(count: number, makeTable: Table): Contender {
  return (context) => {
    const size = context.size(count)
    const table = makeTable(numberedFlights(context, size))
    return trial({
      input: (turn) => scatter(turn, size),
      run(id) {
        const before = table.get(id)!
        table.update(id, addMinute)
        return { before, after: table.get(id) }
      },
      check: ({ before, after }) => countCopies(after, edits.delayed(before)) === 1,
    })
  }
}

export const suite: Suite = {
  title: 'Writing to a store',
  cases: [
    {
      name: 'update, one field of a small state',
      contenders: contendersFrom(stores, (makeStore) => updating(edits.oneField, 1, makeStore)),
      targets: [within(2, IMMER)],
    },
    ...updateCases('one row by position', edits.byPosition, within(2, IMMER)),
    ...updateCases('find a row and edit it', edits.findAndEdit, noSlower(IMMER), listStores),
    ...updateCases('unshift and pop', edits.unshiftAndPop, faster(10, IMMER), listStores),
    ...updateCases('splice and push', edits.spliceAndPush, faster(10, IMMER), listStores),
    ...updateCases('filter and push', edits.filterAndPush, noSlower(IMMER), listStores),
    ...updateCases('one entry of a byId object', edits.objectEntry, noSlower(IMMER)),
    ...updateCases('one entry of a Map', edits.mapEntry, within(1.5, IMMER)),
    ...updateCases('one member of a Set', edits.setMember, noSlower(IMMER)),
    ...atBothSizes('write, produce one row', (count) => ({
      contenders: contendersFrom(producers, (library) => producing(count, library)),
      targets: [within(2, 'immer')],
    })),
    ...atBothSizes('write, store.at(…).set in one row', (count) => ({
      contenders: {
        selfsame: writing(edits.byPosition, count, settingPath),
        ...contendersFrom(peerStores, (makeStore) => updating(edits.byPosition, count, makeStore)),
      },
      targets: [within(2, IMMER)],
    })),
    ...atBothSizes('write, store.set of a spread state', (count) => ({
      contenders: {
        selfsame: writing(edits.turnPage, count, spreading),
        zustand: writing(edits.turnPage, count, merging),
        [IMMER]: updating(edits.turnPage, count, immerStore),
      },
      targets: [within(2, IMMER)],
    })),
    ...atBothSizes('write, Registry.update', (count) => ({
      contenders: {
        selfsame: updatingEntity(count, inRegistry),
        'a Map with immer': updatingEntity(count, inMap(peerProducers.immer)),
        'a Map with mutative': updatingEntity(count, inMap(peerProducers.mutative)),
      },
      targets: [within(2, 'a Map with immer')],
    })),
  ],
}
