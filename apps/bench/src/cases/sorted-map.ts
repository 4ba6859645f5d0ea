import { hash } from '@selfsame/equality'
import { SortedMap } from '@selfsame/records'
import { createStore } from '@selfsame/selectors'
import { freeze as immerFreeze, produce as immerProduce } from 'immer'
import { List, Map as ImmutableMap } from 'immutable'
import { type Case, type Contender, type Suite, contendersFrom, summing, trial } from '../case.ts'
import { scatter, sumOf, times } from '../data/sequences.ts'
import { type Target, faster, within } from '../targets.ts'

const ENTRIES = 100_000

interface Version {
  readonly size: number
  get(key: unknown): number | undefined
}

/** A persistent map, and the way it is keyed. Each lookup makes its key anew, as a caller would. */
interface Library {
  from(entries: [unknown, number][]): Version
  put(map: never, key: unknown, value: number): Version
  keyOf(id: number): unknown
}

const sorted = (keyOf: Library['keyOf']): Library => ({
  from: (entries) => new SortedMap(entries),
  put: (map: SortedMap<unknown, number>, key, value) => map.with(key, value),
  keyOf,
})

const immutable = (keyOf: Library['keyOf']): Library => ({
  from: (entries) => ImmutableMap(entries),
  put: (map: ImmutableMap<unknown, number>, key, value) => map.set(key, value),
  keyOf,
})

const SEATS = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H']
const pairOf = (id: number): [number, string] => [id >> 3, SEATS[id & 7]]

const PEER = 'Immutable.js Map'
const byNumber = { selfsame: sorted((id) => id), [PEER]: immutable((id) => id) }
const byPair = { selfsame: sorted(pairOf), [PEER]: immutable((id) => List(pairOf(id))) }

function filled(library: Library, count: number): Version {
  return library.from(times(count, (id) => [library.keyOf(id), id]))
}

function getting(library: Library): Contender {
  return ({ size }) => {
    const count = size(ENTRIES)
    const map = filled(library, count)
    const ids = times(count, (turn) => scatter(turn, count))
    return summing(ids, (id) => map.get(library.keyOf(id))!, sumOf(ids))
  }
}

/** Each edit is made to the version before. Every other turn of the keys replaces a value, and the rest add one. */
function editing(library: Library): Contender {
  return ({ size }) => {
    const count = size(ENTRIES)
    const edits = size(1000)
    const even = library.from(times(count, (id) => [library.keyOf(2 * id), id]))
    return trial({
      operations: edits,
      input: (turn) => times(edits, (edit) => 2 * scatter(turn * edits + edit, count) + (edit % 2)),
      run(ids) {
        let map = even
        for (const id of ids) map = library.put(map as never, library.keyOf(id), -1 - id)
        return map
      },
      check: (map, ids) => even.size === count && ids.every((id) => map.get(library.keyOf(id)) === -1 - id),
    })
  }
}

function holding(library: Library): Contender {
  return ({ size }) => {
    const count = size(ENTRIES)
    return trial({
      operations: count,
      input: () => count,
      run: () => filled(library, count),
      check: (map) => map.size === count && map.get(library.keyOf(count - 1)) === count - 1,
    })
  }
}

interface Row {
  id: number
  title: string
  votes: number
}

const rowOf = (id: number): Row => ({ id, title: `Row ${id}`, votes: 0 })

/** Gives one row's votes a new number, and answers with that row as the new state has it. */
function voting(
  count: number,
  vote: (id: number, votes: number) => Row | undefined,
): ReturnType<typeof trial> {
  return trial({
    input: (turn) => ({ id: scatter(turn, count), votes: turn + 1 }),
    run: ({ id, votes }) => vote(id, votes),
    check: (row, { id, votes }) => row?.id === id && row.votes === votes && Object.isFrozen(row),
    warmUpMs: 500,
  })
}

function updatingStore(fullCount: number, isHashed: boolean): Contender {
  return ({ size }) => {
    const count = size(fullCount)
    const store = createStore({ byId: new SortedMap(times(count, (id) => [id, rowOf(id)])) })
    let code = hash(store.get())
    return voting(count, (id, votes) => {
      store.update((draft) => {
        draft.byId.get(id)!.votes = votes
      })
      const before = code
      if (isHashed) code = hash(store.get())
      // Every write changes the state, so a hash that stays the same is a stale one.
      return isHashed && code === before ? undefined : store.get().byId.get(id)
    })
  }
}

const updatingWithImmer: Contender = ({ size }) => {
  const count = size(ENTRIES)
  let state = immerFreeze({ byId: Object.fromEntries(times(count, (id) => [id, rowOf(id)] as const)) }, true)
  return voting(count, (id, votes) => {
    state = immerProduce(state, (draft) => {
      draft.byId[id].votes = votes
    })
    return state.byId[id]
  })
}

function lookups(keys: string, libraries: Record<string, Library>, target: Target): Case[] {
  return [
    { name: `SortedMap with: ${keys}`, contenders: contendersFrom(libraries, editing), targets: [target] },
    { name: `SortedMap get: ${keys}`, contenders: contendersFrom(libraries, getting), targets: [target] },
    {
      name: `SortedMap bytes per entry: ${keys}`,
      measures: ['memory'],
      contenders: contendersFrom(libraries, holding),
    },
  ]
}

export const suite: Suite = {
  title: 'SortedMap',
  cases: [
    ...lookups('number keys', byNumber, within(1.5, PEER)),
    ...lookups('pairs as keys', byPair, faster(1.5, PEER)),
    {
      name: 'SortedMap in a store: update one entry, then hash',
      contenders: { selfsame: updatingStore(ENTRIES, true), 'itself at 1,000': updatingStore(1000, true) },
      targets: [within(3, 'itself at 1,000')],
    },
    {
      name: 'SortedMap in a store: update one entry',
      contenders: { selfsame: updatingStore(ENTRIES, false), 'immer on an object': updatingWithImmer },
      targets: [faster(500, 'immer on an object')],
    },
  ],
}
