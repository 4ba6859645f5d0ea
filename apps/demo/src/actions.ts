import { page, query } from './by-value/state.ts'
import { download, downloadLarge } from './data/download.ts'
import { forgetEdits, simulateNews, withEdits } from './data/edits.ts'
import { keepNames, saveName } from './data/names.ts'
import type { Data, Flight } from './data/types.ts'
import { stopFeed } from './feed.ts'
import { runOnBothSides, runOnOneSide, sides } from './meter/meter.ts'
import { listOrigins, origins } from './query/search.ts'
import { readLink, writeLink } from './query/link.ts'
import { DELAY, DISTANCE, wholeRange } from './query/options.ts'
import type { Filters } from './query/query.ts'
import { type Status, status } from './status.ts'

export function start(): void {
  try {
    const linked = readLink()
    for (const side of Object.values(sides)) side.open(linked)
  } catch (error) {
    status.at('linkError').set(messageOf(error))
  }
  keepNames((error) => status.at('storageError').set(messageOf(error)))
  // The address belongs to the page. It is written in a task of its own, so that neither side is timed with it.
  query.subscribe((next) => setTimeout(() => writeLink(next)))
  void switchData(false)
}

export function filter(patch: Partial<Filters>, label = `Changed the ${Object.keys(patch)[0]}`): void {
  void runOnBothSides((side) => side.filter(patch), label)
}

export function clearFilters(): void {
  const everything = { origins: new Set<string>(), delay: wholeRange(DELAY), distance: wholeRange(DISTANCE) }
  filter(everything, 'Cleared the filters')
}

export function undo(): void {
  void runOnBothSides((side) => side.undo(), 'Undid a change')
}

export function redo(): void {
  void runOnBothSides((side) => side.redo(), 'Redid a change')
}

export function rename(code: string, name: string): void {
  saveName(code, name)
  void runOnBothSides((side) => side.rename(code, name), `Renamed ${code}`)
}

/** Replaces the data with a fresh copy, in which a few flights have changed. */
export function refetch(): Promise<void> {
  const { isLarge } = status.get()
  return fetching({ isLarge, isRefetch: true }, async () => {
    const files = await download()
    const data = isLarge ? { airports: files.airports, flights: await gatherLarge() } : files
    simulateNews(data, page(0, 6).get())
    await load(data, 'Refetched everything')
  })
}

/** Loads the small data set or the large one, in place of the other. */
export function switchData(isLarge: boolean): Promise<void> {
  return fetching({ isLarge, isRefetch: false }, async () => {
    const files = await download()
    forgetEdits()
    await (isLarge ? loadLarge(files.airports) : load(files))
  })
}

/** Repeats a load or a refetch that failed. */
export function retry(): Promise<void> {
  const { isRefetch, isLarge } = status.get()
  return isRefetch ? refetch() : switchData(isLarge)
}

async function gatherLarge(): Promise<Flight[]> {
  const flights: Flight[] = []
  for await (const batch of downloadLarge()) {
    flights.push(...batch)
    status.at('loaded').set(flights.length)
  }
  return flights
}

/** Each side takes the batches in the way that suits it: by value as they come, by reference all at once. */
async function loadLarge(airports: Data['airports']): Promise<void> {
  const flights: Flight[] = []
  try {
    for await (const batch of downloadLarge()) {
      if (flights.length) await runOnOneSide('value', (side) => side.put(batch))
      else await load({ airports, flights: batch })
      flights.push(...batch)
      status.at('loaded').set(flights.length)
    }
  } finally {
    // Even if the rest failed to arrive, both sides must have the same flights.
    if (flights.length) {
      origins.set(listOrigins({ airports, flights }))
      await runOnOneSide('reference', (side) => side.put(flights))
    }
  }
}

function load(files: Data, label?: string): Promise<void> {
  const data = withEdits(files)
  origins.set(listOrigins(files))
  return runOnBothSides((side) => side.load(data), label)
}

async function fetching(
  what: Pick<Status, 'isLarge' | 'isRefetch'>,
  work: () => Promise<void>,
): Promise<void> {
  if (status.get().isFetching) return
  status.set({ ...status.get(), ...what, isFetching: true, loaded: 0, fetchError: undefined })
  try {
    await stopFeed()
    await work()
    status.set({ ...status.get(), isFetching: false, hasData: true })
  } catch (error) {
    status.set({ ...status.get(), isFetching: false, fetchError: messageOf(error) })
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
