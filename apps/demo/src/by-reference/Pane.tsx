import { type ReactNode, memo } from 'react'
import { useStore } from 'zustand'
import type { Flight } from '../data/types.ts'
import { Explorer } from '../react/Explorer.tsx'
import { FlightCells } from '../react/FlightCells.tsx'
import { selectQuery, selectSummary, store } from './state.ts'

const Row = memo(function Row({ flight }: { flight: Flight }): ReactNode {
  const from = useStore(store, (state) => state.airports[flight.origin]?.name)
  const to = useStore(store, (state) => state.airports[flight.destination]?.name)
  return <FlightCells flight={flight} from={from} to={to} />
})

function usePage(start: number, end: number): readonly Flight[] {
  return useStore(store, selectSummary).rows.slice(start, end)
}

export function Pane(): ReactNode {
  return (
    <Explorer
      query={useStore(store, selectQuery)}
      summary={useStore(store, selectSummary)}
      usePage={usePage}
      Row={Row}
    />
  )
}
