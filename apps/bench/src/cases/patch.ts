import { type Patch, applyPatch, diff, merge } from '@selfsame/patch'
import { freeze, produce } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'
import { enablePatches, freeze as immerFreeze, produceWithPatches } from 'immer'
import { type Case, type Contender, type Suite, trial } from '../case.ts'
import { scatter, times } from '../data/sequences.ts'
import { faster, noSlower, within } from '../targets.ts'

interface Row {
  id: number
  delay: number
}

interface State {
  rows: Row[]
}

type Frozen = { readonly rows: readonly Readonly<Row>[] }

const ROWS = 100_000
const IMMER = 'immer produceWithPatches'

const stateOf = (count: number): State => ({ rows: times(count, (id) => ({ id, delay: 0 })) })

function haveSameRows(left: Frozen | undefined, right: Frozen): boolean {
  return (
    left?.rows.length === right.rows.length &&
    left.rows.every(({ id, delay }, at) => id === right.rows[at].id && delay === right.rows[at].delay)
  )
}

type Edit = (state: State, turn: number) => void

function expected(count: number, edit: Edit, turn: number): State {
  const state = stateOf(count)
  edit(state, turn)
  return state
}

/** An edit together with its patch, which for us must be one operation. */
function editing(name: string, edit: Edit, target = faster(10, IMMER)): Case {
  const ours: Contender = ({ size }) => {
    const base = freeze(stateOf(size(ROWS)))
    return trial({
      input: (turn) => turn,
      run: (turn) =>
        diff(
          base,
          produce(base, (draft) => edit(draft, turn)),
        ),
      check: (patches, turn) =>
        patches?.length === 1 && haveSameRows(applyPatch(base, patches), expected(size(ROWS), edit, turn)),
    })
  }
  const immer: Contender = ({ size }) => {
    enablePatches()
    const base = immerFreeze(stateOf(size(ROWS)), true)
    return trial({
      input: (turn) => turn,
      run: (turn) => produceWithPatches(base, (draft) => edit(draft, turn)),
      check: (answer, turn) =>
        answer?.[1]?.length > 0 && haveSameRows(answer[0], expected(size(ROWS), edit, turn)),
    })
  }
  return {
    name: `patch: ${name}, 100,000 rows`,
    contenders: { selfsame: ours, [IMMER]: immer },
    targets: [target],
  }
}

type Reorder = (rows: Frozen['rows']) => Frozen['rows']

const reversed: Reorder = (rows) => Array.from(rows).reverse()
const shuffled: Reorder = (rows) =>
  Array.from(rows).sort((a, b) => scatter(a.id, 2 ** 32) - scatter(b.id, 2 ** 32))

/** The time for each row. Were it n log n, it would grow by a quarter from a tenth of the size; were it n², tenfold. */
function reordering(name: string, reorder: Reorder, isApplied: boolean): Case {
  const contender =
    (count: number): Contender =>
    ({ size }) => {
      const before = freeze(stateOf(size(count)))
      const after = freeze({ rows: reorder(before.rows) })
      const patches = diff(before, after)
      return trial<Patch[], Patch[] | Frozen>({
        operations: before.rows.length,
        input: () => patches,
        run: (given) => (isApplied ? applyPatch(before, given) : diff(before, after)),
        check: (answer) => haveSameRows(Array.isArray(answer) ? applyPatch(before, answer) : answer, after),
      })
    }
  return {
    name: `patch: ${name}, for each of 100,000 rows`,
    contenders: { selfsame: contender(ROWS), 'itself at 10,000': contender(ROWS / 10) },
    targets: [within(2.5, 'itself at 10,000')],
  }
}

function delayLast({ rows }: State): void {
  rows.at(-1)!.delay++
}

const merging: Contender = ({ size }) => {
  const base = freeze(stateOf(size(ROWS)))
  const mine = produce(base, ({ rows }) => void rows.unshift({ id: -1, delay: 0 }))
  const theirs = produce(base, delayLast)
  const both = produce(mine, delayLast)
  return trial({
    input: () => base,
    run: (given) => merge(given, mine, theirs),
    check: (merged) => haveSameRows(merged, both),
  })
}

const WRITES = 1000

/** A source, the way to write a number to it, and the way to read that back. */
type Writable = [
  source: Parameters<typeof createHistory>[0],
  write: (n: number) => unknown,
  read: () => unknown,
]

function writing(name: string, open: () => Writable): Case {
  const contender =
    (hasHistory: boolean): Contender =>
    () => {
      const [source, write, read] = open()
      if (hasHistory) createHistory(source)
      return trial({
        operations: WRITES,
        input: (turn) => turn * WRITES,
        run(first) {
          for (let count = 1; count <= WRITES; count++) write(first + count)
          return read()
        },
        check: (last, first) => last === first + WRITES,
      })
    }
  return {
    name: `history: a write to ${name}`,
    contenders: { selfsame: contender(true), 'itself with no history': contender(false) },
    targets: [within(2.5, 'itself with no history')],
  }
}

export const suite: Suite = {
  title: 'Patches and undo',
  cases: [
    editing(
      'edit one field',
      ({ rows }, turn) => {
        rows[scatter(turn, rows.length)].delay++
      },
      noSlower(IMMER),
    ),
    editing('insert at the top', ({ rows }) => void rows.unshift({ id: -1, delay: 0 })),
    editing('move the first to the end', ({ rows }) => void rows.push(rows.shift()!)),
    reordering('diff a reversal', reversed, false),
    reordering('diff a shuffle', shuffled, false),
    reordering('apply a shuffle', shuffled, true),
    { name: 'patch: merge an insert with an edit, 100,000 rows', contenders: { selfsame: merging } },
    writing('a store', () => {
      const store = createStore({ position: { x: 0, y: 0 }, zoom: 1 })
      const x = store.at('position', 'x')
      return [store, x.set, x.get]
    }),
    writing('a registry', () => {
      const rows = new Registry({ key: (row: Row) => row.id })
      rows.replaceAll(stateOf(1000).rows)
      return [rows, (delay) => rows.set({ id: 7, delay }), () => rows.get(7)?.delay]
    }),
  ],
}
