import type { NumberedFlight as Flight } from '../data/documents.ts'
import { parsed, scatter } from '../data/sequences.ts'

/** A change that an application makes over and over. Its state keeps its size, and changes on every turn. */
export interface Edit<State = unknown, Action = unknown> {
  initial(this: void, rows: Flight[]): State
  /** What to do on a turn. `rows` are those that the state began with. */
  action(this: void, turn: number, rows: readonly Flight[]): Action
  recipe(this: void, draft: State, action: Action): void
  /** The same change without a library, which answers are checked against. */
  expected(this: void, state: State, action: Action): State
  /** How many objects the change makes. Every other part must keep its reference. */
  readonly copies: number
}

export interface List {
  rows: Flight[]
  page: number
}

export const listOf = (rows: Flight[]): List => ({ rows, page: 0 })

export const delayed = (row: Flight): Flight => ({ ...row, delay: row.delay + 1 })

const anywhere = (turn: number, rows: readonly Flight[]): number => scatter(turn, rows.length)

/** For work whose cost depends on the position, so that every turn costs about the average. */
function nearTheMiddle(turn: number, rows: readonly Flight[]): number {
  return Math.floor(rows.length * 0.49) + scatter(turn, Math.ceil(rows.length / 50))
}

/** An id that is in the state on this turn, if each turn replaces its id with that plus `count`. */
function leavingId(turn: number, count: number): number {
  // A prime stride reaches every row before it comes back to one.
  return ((turn * 7919) % count) + count * Math.floor(turn / count)
}

export function newFlight(id: number, rows: readonly Flight[]): Flight {
  return parsed({ ...rows[scatter(id, rows.length)], id })
}

export const turnPage: Edit<{ page: number }, number> = {
  initial: listOf,
  action: (turn) => turn + 1,
  recipe(draft, page) {
    draft.page = page
  },
  expected: (state, page) => ({ ...state, page }),
  copies: 1,
}

export const oneField: typeof turnPage = {
  ...turnPage,
  initial: (rows) => ({ selected: rows[0], filter: { origin: 'SFO' }, page: 0 }),
}

export const byPosition: Edit<List, number> = {
  initial: listOf,
  action: anywhere,
  recipe(draft, at) {
    draft.rows[at].delay++
  },
  expected: (state, at) => ({ ...state, rows: state.rows.with(at, delayed(state.rows[at])) }),
  copies: 3,
}

export const findAndEdit: Edit<List, number> = {
  ...byPosition,
  action: nearTheMiddle,
  recipe(draft, id) {
    draft.rows.find((row) => row.id === id)!.delay++
  },
}

export const unshiftAndPop: Edit<List, Flight> = {
  initial: listOf,
  action: (turn, rows) => newFlight(rows.length + turn, rows),
  recipe(draft, row) {
    draft.rows.unshift(row)
    draft.rows.pop()
  },
  expected: (state, row) => ({ ...state, rows: [row, ...state.rows.slice(0, -1)] }),
  copies: 3,
}

export const spliceAndPush: Edit<List, { at: number; row: Flight }> = {
  initial: listOf,
  action: (turn, rows) => ({ at: nearTheMiddle(turn, rows), row: newFlight(rows.length + turn, rows) }),
  recipe(draft, { at, row }) {
    draft.rows.splice(at, 1)
    draft.rows.push(row)
  },
  expected: (state, { at, row }) => ({ ...state, rows: [...state.rows.toSpliced(at, 1), row] }),
  copies: 3,
}

export const filterAndPush: Edit<List, { id: number; row: Flight }> = {
  initial: listOf,
  action(turn, rows) {
    const id = leavingId(turn, rows.length)
    return { id, row: newFlight(id + rows.length, rows) }
  },
  recipe(draft, { id, row }) {
    draft.rows = draft.rows.filter((each) => each.id !== id)
    draft.rows.push(row)
  },
  expected: (state, { id, row }) => ({
    ...state,
    rows: [...state.rows.filter((each) => each.id !== id), row],
  }),
  copies: 3,
}

const keyOf = (id: number): string => `flight-${id}`

export const objectEntry: Edit<{ byId: Record<string, Flight> }, string> = {
  initial: (rows) => ({ byId: Object.fromEntries(rows.map((row) => [keyOf(row.id), row])) }),
  action: (turn, rows) => parsed(keyOf(anywhere(turn, rows))),
  recipe(draft, key) {
    draft.byId[key].delay++
  },
  expected: ({ byId }, key) => ({ byId: { ...byId, [key]: delayed(byId[key]) } }),
  copies: 3,
}

export const mapEntry: Edit<{ byId: Map<number, Flight> }, number> = {
  initial: (rows) => ({ byId: new Map(rows.map((row) => [row.id, row])) }),
  action: anywhere,
  recipe(draft, id) {
    draft.byId.get(id)!.delay++
  },
  expected: ({ byId }, id) => ({ byId: new Map(byId).set(id, delayed(byId.get(id)!)) }),
  copies: 3,
}

export const setMember: Edit<{ ids: Set<number> }, { leaving: number; joining: number }> = {
  initial: (rows) => ({ ids: new Set(rows.map((row) => row.id)) }),
  action(turn, { length }) {
    const leaving = leavingId(turn, length)
    return { leaving, joining: leaving + length }
  },
  recipe(draft, { leaving, joining }) {
    draft.ids.delete(leaving)
    draft.ids.add(joining)
  },
  expected: ({ ids }, { leaving, joining }) => ({
    ids: new Set(Array.from(ids).filter((id) => id !== leaving)).add(joining),
  }),
  copies: 2,
}
