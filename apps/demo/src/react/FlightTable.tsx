import { useVirtualizer } from '@tanstack/react-virtual'
import { type ComponentType, type ReactNode, memo, useRef } from 'react'
import type { Flight } from '../data/types.ts'
import { COLUMNS, OVERSCAN, ROW_HEIGHT } from '../table.ts'

interface Props {
  count: number
  usePage: (start: number, end: number) => readonly Flight[]
  Row: ComponentType<{ flight: Flight }>
}

export const FlightTable = memo(function FlightTable({ count, usePage, Row }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
  })
  const items = virtualizer.getVirtualItems()
  const first = items[0]?.index ?? 0
  const rows = usePage(first, first + items.length)

  return (
    <div ref={scroller} className="flights" role="group" aria-label="Flights" tabIndex={0}>
      <table aria-rowcount={count + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {COLUMNS.map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody style={{ height: virtualizer.getTotalSize() }}>
          {/* The position stays out of Row's props, so a row that only moves does not render. */}
          {rows.map((flight, offset) => (
            <tr
              key={flight.id}
              aria-rowindex={first + offset + 2}
              style={{ top: (first + offset) * ROW_HEIGHT, height: ROW_HEIGHT }}
            >
              <Row flight={flight} />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
})
