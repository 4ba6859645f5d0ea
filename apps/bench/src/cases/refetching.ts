import { Registry } from '@selfsame/registry'
import { createStore } from '@selfsame/selectors'
import { replaceEqualDeep } from '@tanstack/query-core'
import { freeze } from 'immer'
import { type Case, type Contender, type Context, type Suite, trial } from '../case.ts'
import { isDeeplyFrozen, sameJson } from '../data/checks.ts'
import { apiRow, flights } from '../data/documents.ts'
import { times } from '../data/sequences.ts'
import { noSlower, within } from '../targets.ts'

interface Row {
  readonly id: number
}

const PEER = 'TanStack replaceEqualDeep'

const nestedRows = ({ size }: Context): Row[] => times(size(20_000), apiRow) as Row[]

function manyFlights(context: Context): Row[] {
  const some = flights(context, context.size(20_000))
  return times(some.length * 10, (id) => ({ id, ...some[id % some.length] }))
}

/** Takes in what was fetched, and gives a function that lists the rows which it then held. */
type Table = (fetched: never) => () => readonly Row[]

const listed = (data: unknown): Row[] => Object.values(data as object) as Row[]

function inStore(initial: unknown): Table {
  const store = createStore(initial)
  return (fetched) => {
    store.set(fetched)
    const state = store.get()
    return () => listed(state)
  }
}

function underPath(initial: unknown): Table {
  const rows = createStore({ rows: initial, page: 0 }).at('rows')
  return (fetched) => {
    rows.set(fetched)
    const state = rows.get()
    return () => listed(state)
  }
}

function inRegistry(initial: unknown): Table {
  const registry = new Registry({ key: (row: Row) => row.id })
  registry.replaceAll(initial as Row[])
  let rows = Array.from(registry)
  const places = new Map(rows.map(({ id }, place) => [id, place]))
  let changed: Row[] = []
  registry.subscribe((changes) => {
    changed = changes.flatMap((change) => (change.type === 'update' ? [change.value] : []))
  })
  // Answers are read in the order they were given, so each need only hold its changes.
  return (fetched) => {
    changed = []
    registry.replaceAll(fetched)
    const told = changed
    return () => {
      rows = rows.slice()
      for (const row of told) rows[places.get(row.id)!] = row
      return rows
    }
  }
}

function inQueryCache(initial: unknown): Table {
  let data = initial
  return (fetched) => {
    data = replaceEqualDeep(data, fetched)
    const state = data
    return () => listed(state)
  }
}

const asList = (rows: Row[]): unknown => rows
const byId = (rows: Row[]): unknown => Object.fromEntries(rows.map((row) => [row.id, row]))
const byName = (rows: Row[]): unknown => Object.fromEntries(rows.map((row) => [`row-${row.id}`, row]))

const isChanging = (row: Row): boolean => row.id % 100 === 1

function refetching(
  rowsFor: (context: Context) => Row[],
  layOut: (rows: Row[]) => unknown,
  tableOf: (initial: unknown) => Table,
): Contender {
  return (context) => {
    const rows = rowsFor(context)
    const field = 'score' in rows[0] ? 'score' : 'delay'
    const versions = times(2, (n) => rows.map((row) => (isChanging(row) ? { ...row, [field]: n } : row)))
    const texts = versions.map((version) => JSON.stringify(layOut(version)))
    const table = tableOf(JSON.parse(texts[1]))
    const first = table(JSON.parse(texts[1]) as never)()
    return trial({
      input: (turn) => turn % 2,
      run: (version) => table(JSON.parse(texts[version]) as never),
      check(answer, version) {
        const held = answer?.() ?? []
        const isRight = (row: Row, at: number): boolean =>
          isChanging(row) ? sameJson(row, versions[version][at]) : row === first[at]
        return held.length === rows.length && held.every(isRight)
      },
    })
  }
}

function refetchCase(
  name: string,
  [rowsFor, layOut, tableOf]: Parameters<typeof refetching>,
  targets: Case['targets'] = [noSlower(PEER)],
): Case {
  const contenders = {
    selfsame: refetching(rowsFor, layOut, tableOf),
    [PEER]: refetching(rowsFor, layOut, inQueryCache),
  }
  return { name: `parse and refetch, 1% changed: ${name}`, contenders, targets }
}

function loading(load: (rows: Row[]) => { readonly size: number; get(id: number): unknown }): Contender {
  return (context) => {
    const rows = nestedRows(context)
    const text = JSON.stringify(rows)
    const last = rows.at(-1)!
    return trial({
      input: () => text,
      run: (fetched) => load(JSON.parse(fetched) as Row[]),
      check: (table) =>
        table?.size === rows.length &&
        sameJson(table.get(last.id), last) &&
        isDeeplyFrozen(table.get(last.id)),
    })
  }
}

export const suite: Suite = {
  title: 'Fetching a large table',
  cases: [
    refetchCase('20,000 nested rows in a list', [nestedRows, asList, inStore], [within(0.8, PEER)]),
    refetchCase('20,000 nested rows under a path', [nestedRows, asList, underPath]),
    refetchCase('20,000 nested rows by id', [nestedRows, byId, inStore]),
    refetchCase('20,000 nested rows by a string id', [nestedRows, byName, inStore]),
    refetchCase('20,000 nested rows in a Registry', [nestedRows, asList, inRegistry]),
    refetchCase('200,000 flights in a Registry', [manyFlights, asList, inRegistry]),
    {
      name: 'parse and first load: 20,000 nested rows in a Registry',
      contenders: {
        selfsame: loading((rows) => {
          const registry = new Registry({ key: (row: Row) => row.id })
          registry.replaceAll(rows)
          return registry
        }),
        "immer's deep freeze and a Map": loading(
          (rows) => new Map(freeze(rows, true).map((row) => [row.id, row])),
        ),
      },
      targets: [within(1.5, "immer's deep freeze and a Map")],
    },
  ],
}
