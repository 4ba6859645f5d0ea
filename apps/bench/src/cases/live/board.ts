import type { Context } from '../../case.ts'
import { type NumberedFlight, numberedFlights } from '../../data/documents.ts'
import { times } from '../../data/sequences.ts'

export const TOP = 50

/** What a board showed at one moment: the most delayed flights, and the mean delay at one airport. */
export interface View {
  readonly top: readonly { readonly id: number }[]
  /** A function, so that finding the airport in a list of means is part of the check and not of the work. */
  mean(this: void): number | undefined
}

/** Flights in some library, with a view that it keeps up to date for a subscriber. */
export interface Board {
  write(flight: NumberedFlight): void
  refetch(flights: NumberedFlight[]): void
  view(origin: string): View
}

export type MakeBoard = (flights: NumberedFlight[]) => Board | Promise<Board>

/** Any number of flights, which repeat the real ones under new ids. */
export function manyFlights(context: Context, count: number): NumberedFlight[] {
  const real = numberedFlights(context, Math.min(count, 20_000))
  return times(count, (id) => ({ ...real[id % real.length], id }))
}

export function worstFirst(a: NumberedFlight, b: NumberedFlight): number {
  return b.delay - a.delay || a.id - b.id
}

/** What a view should show, for one airport. */
export interface Expected {
  readonly top: readonly NumberedFlight[]
  readonly origin: string
  readonly mean: number
}

export function isRight({ top, mean }: View, expected: Expected): boolean {
  const hasSameTop =
    top.length === expected.top.length && top.every(({ id }, at) => id === expected.top[at].id)
  return hasSameTop && Math.abs(mean()! - expected.mean) < 1e-6 * (1 + Math.abs(expected.mean))
}

/** The right answers, kept with no library, and quickly enough to have one for every write. */
export class Model {
  readonly flights: NumberedFlight[]
  readonly #totals = new Map<string, { delay: number; count: number }>()
  #top: NumberedFlight[]

  constructor(flights: readonly NumberedFlight[]) {
    this.flights = flights.slice()
    this.#top = this.#findTop()
    for (const { origin, delay } of flights) {
      const total = this.#totals.get(origin) ?? { delay: 0, count: 0 }
      this.#totals.set(origin, { delay: total.delay + delay, count: total.count + 1 })
    }
  }

  /** Gives a flight another delay, and returns the new flight. */
  delay(id: number, delay: number): NumberedFlight {
    const old = this.flights[id]
    const flight = { ...old, delay }
    this.flights[id] = flight
    this.#totals.get(old.origin)!.delay += delay - old.delay
    if (this.#top.includes(old)) this.#top = this.#findTop()
    else if (worstFirst(flight, this.#top.at(-1)!) < 0) {
      this.#top = [...this.#top, flight].sort(worstFirst).slice(0, TOP)
    }
    return flight
  }

  expected(origin: string): Expected {
    const { delay, count } = this.#totals.get(origin)!
    return { top: this.#top, origin, mean: delay / count }
  }

  #findTop(): NumberedFlight[] {
    return this.flights.toSorted(worstFirst).slice(0, TOP)
  }
}
