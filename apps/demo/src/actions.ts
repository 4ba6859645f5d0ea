import { query, summary } from './by-value/state.ts'
import { download } from './data/download.ts'
import { simulateNews, withEdits } from './data/edits.ts'
import { keepNames, saveName } from './data/names.ts'
import { runOnBothSides, sides } from './meter/meter.ts'
import { listOrigins, origins } from './query/search.ts'
import { readLink, writeLink } from './query/link.ts'
import { DELAY, DISTANCE, wholeRange } from './query/options.ts'
import type { Filters } from './query/query.ts'
import { status } from './status.ts'

export function start(): void {
  try {
    const linked = readLink()
    for (const side of Object.values(sides)) side.open(linked)
  } catch (error) {
    status.at('linkError').set(messageOf(error))
  }
  keepNames((error) => status.at('storageError').set(messageOf(error)))
  query.subscribe(writeLink)
  void fetchData()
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

/** Loads the data, or replaces it with a fresh copy in which a few flights have changed. */
export async function fetchData(): Promise<void> {
  const { hasData, isFetching } = status.get()
  if (isFetching) return
  status.set({ ...status.get(), isFetching: true, fetchError: undefined })
  try {
    const files = await download()
    if (hasData) simulateNews(files, summary.get().rows)
    const data = withEdits(files)
    origins.set(listOrigins(files))
    await runOnBothSides((side) => side.load(data), hasData ? 'Refetched everything' : undefined)
    status.set({ ...status.get(), isFetching: false, hasData: true })
  } catch (error) {
    status.set({ ...status.get(), isFetching: false, fetchError: messageOf(error) })
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
