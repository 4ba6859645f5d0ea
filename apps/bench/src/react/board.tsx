import { type ReactElement, memo } from 'react'
import type { NumberedFlight as Flight } from '../data/documents.ts'

export interface Summary {
  readonly late: number
  readonly minutes: number
}

/** What differs from one stack to the next: how components read, and how events write. */
export interface Stack {
  useIds(this: void): readonly number[]
  useFlight(this: void, id: number): Flight | undefined
  useSummary(this: void): Summary
  /** Puts the board inside a provider, if the stack has one. */
  provide?(this: void, board: ReactElement): ReactElement
  edit(this: void, id: number, delay: number): void
  /** Adds a flight at the end, and drops the oldest. */
  insert(this: void, flight: Flight): void
  refetch(this: void, flights: Flight[]): void
}

export type MakeStack = (flights: Flight[]) => Stack

export function summarise(flights: Iterable<Flight>): Summary {
  let late = 0
  let minutes = 0
  for (const { delay } of flights) {
    if (delay > 15) late++
    minutes += delay
  }
  return { late, minutes }
}

/** A heading with totals, over a list in which each row subscribes to its own flight. */
export function boardFor({ useIds, useFlight, useSummary, provide }: Stack): ReactElement {
  const Row = memo(function Row({ id }: { id: number }) {
    const flight = useFlight(id)
    if (!flight) return null
    return (
      <li>
        <time>{flight.date}</time>
        <b>{flight.origin}</b>
        <b>{flight.destination}</b>
        <output>{flight.delay}</output>
      </li>
    )
  })

  function Rows(): ReactElement {
    return (
      <ul>
        {useIds().map((id) => (
          <Row key={id} id={id} />
        ))}
      </ul>
    )
  }

  function Heading(): ReactElement {
    const { late, minutes } = useSummary()
    return <h1>{`${late} late, ${minutes} minutes`}</h1>
  }

  const board = (
    <>
      <Heading />
      <Rows />
    </>
  )
  return provide ? provide(board) : board
}
