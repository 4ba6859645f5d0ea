import { names } from './names.ts'
import type { Data, Flight } from './types.ts'

// The files date from 2001 and never change. These edits stand in for what a live server would have stored.
const added: Flight[] = []
const delays = new Map<number, number>()

export function saveDelay({ id, delay }: Flight): void {
  delays.set(id, delay)
}

export function forgetEdits(): void {
  added.length = 0
  delays.clear()
}

/** Adds a flight above the first of `shown` and takes five minutes off three others, where they can be seen. */
export function simulateNews(data: Data, shown: readonly Flight[]): void {
  const rows = shown.length ? shown : data.flights
  const id = data.flights.length + added.length
  if (rows.length) added.push({ ...rows[0], id, date: minuteAfter(rows[0].date) })
  for (const flight of rows.filter((_, position) => [1, 3, 5].includes(position))) {
    delays.set(flight.id, flight.delay - 5)
  }
}

/** Copies only what it edits: the cost of collecting needless copies would fall on the side that runs next. */
export function withEdits({ flights, airports }: Data): Data {
  return {
    flights: flights.concat(structuredClone(added)).map((flight) => {
      const delay = delays.get(flight.id)
      return delay === undefined ? flight : { ...flight, delay }
    }),
    airports: airports.map(({ code, name }) => ({ code, name: names.get().get(code) ?? name })),
  }
}

function minuteAfter(date: string): string {
  const time = Date.parse(`${date.replaceAll('/', '-').replace(' ', 'T')}Z`) + 60_000
  return new Date(time).toISOString().slice(0, 16).replaceAll('-', '/').replace('T', ' ')
}
