import { persist } from '@selfsame/persist'
import { indexedDbStorage } from '@selfsame/persist/indexeddb'
import { Registry } from '@selfsame/registry'
import { Dexie } from 'dexie'
import { type Case, type Contender, type Context, type Suite, contendersFrom, trial } from '../case.ts'
import { sameJson } from '../data/checks.ts'
import { type NumberedFlight, numberedFlights } from '../data/documents.ts'
import { scatter, times } from '../data/sequences.ts'
import { within } from '../targets.ts'

type Row = Readonly<NumberedFlight>

/** Rows in memory, whose changes are committed to IndexedDB before each promise resolves. */
interface Table {
  rows(): Iterable<Row>
  fill(rows: readonly Row[]): Promise<unknown>
  put(row: Row): Promise<unknown>
  close(): void
}

const ROWS = 50_000
const MOST_BYTES = 50_000
const PEER = 'Dexie'
const SMALLER = 'itself at 50,000'

const openers: Record<string, (database: string) => Promise<Table>> = {
  async selfsame(database) {
    const registry = new Registry({ key: (row: Row) => row.id })
    const { ready, flush, stop } = persist(registry, { key: 'flights', storage: indexedDbStorage(database) })
    await ready
    return {
      rows: () => registry,
      fill(rows) {
        registry.replaceAll(rows)
        return flush()
      },
      put(row) {
        registry.set(row)
        return flush()
      },
      close: stop,
    }
  },
  async [PEER](database) {
    const dexie = new Dexie(database)
    dexie.version(1).stores({ flights: 'id' })
    const flights = dexie.table<Row, number>('flights')
    const loaded = await flights.toArray()
    return {
      rows: () => loaded,
      fill: (rows) => flights.bulkPut(rows),
      put: (row) => flights.put(row),
      close: () => dexie.close(),
    }
  },
}

type Opener = (typeof openers)[string]

/** The real flights, repeated under new ids until there are enough. */
function rowsFor(context: Context, count: number): Row[] {
  const flights = numberedFlights(context, context.size(20_000))
  return times(context.size(count), (id) => ({ ...flights[id % flights.length], id }))
}

/** The list to which every value is added that is put in an object store from now on. */
function watchPuts(): unknown[] {
  const values: unknown[] = []
  const put = Reflect.get(IDBObjectStore.prototype, 'put')
  IDBObjectStore.prototype.put = function (this: IDBObjectStore, value: unknown, key?: IDBValidKey) {
    values.push(value)
    return put.call(this, value, key)
  }
  return values
}

function savingOne(open: Opener, count = ROWS): Contender {
  return async (context) => {
    const rows = rowsFor(context, count)
    const table = await open('flights')
    await table.fill(rows)
    const written = watchPuts()
    return trial({
      input: (turn) => ({ ...rows[scatter(turn, rows.length)], delay: 7_000_000 + turn }),
      async run(row) {
        await table.put(row)
        return written.splice(0)
      },
      check(values, { delay }) {
        const text = values
          ?.map((value) => (typeof value === 'string' ? value : JSON.stringify(value)))
          .join('')
        return !!text?.includes(String(delay)) && text.length < (MOST_BYTES * count) / ROWS
      },
    })
  }
}

function loading(open: Opener, count = ROWS): Contender {
  return async (context) => {
    const rows = rowsFor(context, count)
    const first = await open('flights')
    await first.fill(rows)
    first.close()
    return trial({
      input: () => 'flights',
      async run(database) {
        const table = await open(database)
        table.close()
        return table
      },
      check: (table) => !!table && sameJson(Array.from(table.rows()), rows),
    })
  }
}

/** Ten times the rows should cost ten times as much at most. */
function atTenTimes(name: string, contender: typeof loading, measures: Case['measures'] = ['time']): Case {
  return {
    name: `IndexedDB: ${name}`,
    needsPage: true,
    measures,
    contenders: { selfsame: contender(openers.selfsame, 10 * ROWS), [SMALLER]: contender(openers.selfsame) },
    targets: [within(10, SMALLER)],
  }
}

export const suite: Suite = {
  title: 'A registry in IndexedDB',
  cases: [
    {
      name: 'IndexedDB: save one edited row of 50,000',
      needsPage: true,
      contenders: contendersFrom(openers, (open) => savingOne(open)),
      targets: [within(2, PEER)],
    },
    {
      name: 'IndexedDB: load 50,000 rows',
      needsPage: true,
      contenders: contendersFrom(openers, (open) => loading(open)),
      targets: [within(1.5, PEER)],
    },
    atTenTimes('save one edited row of 500,000', savingOne),
    atTenTimes('load 500,000 rows', loading, ['time', 'memory']),
  ],
}
