import { createStore } from '@selfsame/selectors'
import type { Airport, Data } from '../data/types.ts'

const MAX_MATCHES = 6

/** The airports that can be picked, under the names in the data. */
export const origins = createStore<readonly Airport[]>([])

/** The airports that at least one flight leaves. */
export function listOrigins({ flights, airports }: Data): Airport[] {
  const codes = new Set(flights.map((flight) => flight.origin))
  return airports.filter(({ code }) => codes.has(code))
}

/** The first few airports whose code or name contains `text`, in any case. An exact code comes first. */
export function search(airports: readonly Airport[], text: string): Airport[] {
  const wanted = text.trim().toUpperCase()
  if (!wanted) return []
  return airports
    .filter(({ code, name }) => `${code} ${name}`.toUpperCase().includes(wanted))
    .sort((a, b) => Number(b.code === wanted) - Number(a.code === wanted))
    .slice(0, MAX_MATCHES)
}
