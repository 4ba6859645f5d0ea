import { useVirtualizer } from '@tanstack/react-virtual'
import { type ComponentType, type ReactNode, useRef } from 'react'
import type { Flight } from '../data/types.ts'
import { COLUMNS, OVERSCAN, ROW_HEIGHT } from '../table.ts'

interface Props {
  rows: readonly Flight[]
  Row: ComponentType<{ flight: Flight }>
}

export function FlightTable({ rows, Row }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
  })

  return (
    <div ref={scroller} className="flights" role="group" aria-label="Flights" tabIndex={0}>
      <table aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {COLUMNS.map((column) => (
              <th key={column}>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody style={{ height: virtualizer.getTotalSize() }}>
          {/* The position stays out of Row's props, so a row that only moves does not render. */}
          {virtualizer.getVirtualItems().map(({ index, start, size }) => (
            <tr key={rows[index].id} aria-rowindex={index + 2} style={{ top: start, height: size }}>
              <Row flight={rows[index]} />
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
