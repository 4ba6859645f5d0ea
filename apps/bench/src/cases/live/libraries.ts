import { type Collection, live, mean } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import type { Readable } from '@selfsame/selectors'
import type { Collection as TanStackCollection, SyncConfig } from '@tanstack/db'
import type { NumberedFlight } from '../../data/documents.ts'
import { type Board, TOP, type View } from './board.ts'

type Means = readonly { readonly key: string; readonly delay: number | undefined }[]

export function registryOf(flights: readonly NumberedFlight[]): Registry<NumberedFlight, number> {
  const registry = new Registry({ key: (flight: NumberedFlight) => flight.id })
  registry.replaceAll(flights)
  return registry
}

export function queriesOn(flights: Collection<NumberedFlight>): {
  top: Readable<View['top']>
  means: Readable<Means>
} {
  return {
    top: flights.sortBy((flight) => flight.delay, 'descending').slice(0, TOP),
    means: flights.groupBy((flight) => flight.origin, { delay: mean((flight) => flight.delay) }),
  }
}

export function viewOf(top: View['top'], means: Means, origin: string): View {
  return { top, mean: () => means.find(({ key }) => key === origin)?.delay }
}

function viewWith(top: View['top'], delay: number | undefined): View {
  return { top, mean: () => delay }
}

export function withSelfsame(flights: NumberedFlight[]): Board {
  const registry = registryOf(flights)
  const queries = queriesOn(live(registry))
  let top: View['top']
  let means: Means
  queries.top.subscribe((value) => {
    top = value
  })
  queries.means.subscribe((value) => {
    means = value
  })
  return {
    write: (flight) => void registry.set(flight),
    refetch: (next) => registry.replaceAll(next),
    view: (origin) => viewOf(top, means, origin),
  }
}

/** A collection of TanStack DB, which is written through its sync API. That skips optimistic state. */
export async function syncedCollection<Row extends { id: number }>(
  rows: readonly Row[],
): Promise<{
  collection: TanStackCollection<Row, number>
  update: (changed: readonly Row[]) => void
}> {
  const { createCollection } = await import('@tanstack/db')
  let source!: Parameters<SyncConfig<Row, number>['sync']>[0]
  const collection = createCollection<Row, number>({
    getKey: (row) => row.id,
    startSync: true,
    gcTime: 0,
    sync: {
      rowUpdateMode: 'full',
      sync(given) {
        source = given
      },
    },
  })

  function commit(type: 'insert' | 'update', changed: readonly Row[]): void {
    source.begin()
    for (const value of changed) source.write({ type, value })
    void source.commit()
  }

  commit('insert', rows)
  source.markReady()
  return { collection, update: (changed) => commit('update', changed) }
}

/** It has a B-tree index on the sort key. */
export async function withTanStackDb(flights: NumberedFlight[]): Promise<Board> {
  const { BTreeIndex, avg, createLiveQueryCollection, deepEquals } = await import('@tanstack/db')
  const { collection, update } = await syncedCollection(flights)
  collection.createIndex((flight) => flight.delay, { indexType: BTreeIndex })
  // It breaks ties by key itself. With a second `orderBy` for that, it can fall back to loading every row.
  const worst = createLiveQueryCollection((query) =>
    query
      .from({ flight: collection })
      .orderBy(({ flight }) => flight.delay, 'desc')
      .limit(TOP),
  )
  const means = createLiveQueryCollection({
    query: (query) =>
      query
        .from({ flight: collection })
        .groupBy(({ flight }) => flight.origin)
        .select(({ flight }) => ({ origin: flight.origin, delay: avg(flight.delay) })),
  })
  await Promise.all([worst.preload(), means.preload()])

  let top = worst.toArray
  const delays = new Map(means.toArray.map(({ origin, delay }) => [origin, delay]))
  worst.subscribeChanges(() => {
    top = worst.toArray
  })
  means.subscribeChanges((changes) => {
    for (const { type, value } of changes) if (type !== 'delete') delays.set(value.origin, value.delay)
  })

  // As its query collection does with a response, it writes only the rows that differ from the last response's.
  const held = new Map(flights.map((flight) => [flight.id, flight]))
  return {
    write: (flight) => update([flight]),
    refetch(next) {
      const changed = next.filter((flight) => !deepEquals(held.get(flight.id), flight))
      for (const flight of changed) held.set(flight.id, flight)
      update(changed)
    },
    view: (origin) => viewWith(top, delays.get(origin)),
  }
}

/** It has a sorted index for the top flights, and a grouped query for the means. */
export async function withTinyBase(flights: NumberedFlight[]): Promise<Board> {
  const { createIndexes, createQueries, createStore } = await import('tinybase')
  const tableOf = (rows: NumberedFlight[]): Record<string, Record<string, string | number>> =>
    Object.fromEntries(rows.map((flight) => [flight.id, { ...flight }]))
  const store = createStore().setTable('flights', tableOf(flights))
  const indexes = createIndexes(store).setIndexDefinition(
    'worst',
    'flights',
    () => 'all',
    (cell) => (cell('id') as number) - (cell('delay') as number) * flights.length,
    undefined,
    (a, b) => (a as number) - (b as number),
  )
  const queries = createQueries(store).setQueryDefinition('means', 'flights', ({ select, group }) => {
    select('origin')
    select('delay')
    group('delay', 'avg')
  })

  const readTop = (): View['top'] =>
    indexes
      .getSliceRowIds('worst', 'all')
      .slice(0, TOP)
      .map((id) => ({ id: Number(id) }))
  let top = readTop()
  indexes.addSliceRowIdsListener('worst', 'all', () => {
    top = readTop()
  })
  const delays = new Map<unknown, number>()
  function readMean(rowId: string): void {
    const { origin, delay } = queries.getResultRow('means', rowId)
    delays.set(origin, delay as number)
  }
  queries.getResultRowIds('means').forEach(readMean)
  queries.addResultRowListener('means', null, (_queries, _queryId, rowId) => readMean(rowId))

  return {
    write: ({ id, delay }) => void store.setCell('flights', String(id), 'delay', delay),
    refetch: (next) => void store.setTable('flights', tableOf(next)),
    view: (origin) => viewWith(top, delays.get(origin)),
  }
}
