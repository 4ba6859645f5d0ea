import { useSelector } from '@selfsame/react'
import { type ReactNode, memo } from 'react'
import type { Flight } from '../data/types.ts'
import { Explorer } from '../react/Explorer.tsx'
import { FlightCells } from '../react/FlightCells.tsx'
import { airportName, page, query, summary } from './state.ts'

const Row = memo(function Row({ flight }: { flight: Flight }): ReactNode {
  const from = useSelector(airportName(flight.origin))
  const to = useSelector(airportName(flight.destination))
  return <FlightCells flight={flight} from={from} to={to} />
})

function usePage(start: number, end: number): readonly Flight[] {
  return useSelector(page(start, end))
}

export function Pane(): ReactNode {
  return <Explorer query={useSelector(query)} summary={useSelector(summary)} usePage={usePage} Row={Row} />
}
