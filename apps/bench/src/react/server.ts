import { delayed, newFlight } from '../app/edits.ts'
import type { NumberedFlight as Flight } from '../data/documents.ts'
import { parsed, scatter } from '../data/sequences.ts'
import { type Stack, summarise } from './board.tsx'

export type EventKind = 'edit' | 'insert' | 'refetch'

/** The true flights. It makes up events, and knows what a page should show after them. */
export class Server {
  #flights: Flight[]
  #events = 0

  constructor(flights: Flight[]) {
    this.#flights = flights
  }

  get heading(): string {
    const { late, minutes } = summarise(this.#flights)
    return `${late} late, ${minutes} minutes`
  }

  get rows(): string[] {
    return this.#flights.map(
      ({ date, origin, destination, delay }) => `${date}${origin}${destination}${delay}`,
    )
  }

  /** Changes the flights, and gives the way to tell a stack. */
  next(kind: EventKind): (stack: Stack) => void {
    const flights = this.#flights
    const at = scatter(this.#events++, flights.length)
    switch (kind) {
      case 'edit': {
        flights[at] = delayed(flights[at])
        const { id, delay } = flights[at]
        return (stack) => stack.edit(id, delay)
      }
      case 'insert': {
        const flight = newFlight(flights.at(-1)!.id + 1, flights)
        this.#flights = [...flights.slice(1), parsed(flight)]
        return (stack) => stack.insert(flight)
      }
      case 'refetch': {
        this.#flights = flights.map((flight, index) => (index % 100 === at % 100 ? delayed(flight) : flight))
        const response = parsed(this.#flights)
        return (stack) => stack.refetch(response)
      }
    }
  }
}
