import type { ReactNode } from 'react'
import type { Flight } from '../data/types.ts'
import { formatDate, formatDelay, formatNumber } from '../format.ts'
import { LATE } from '../table.ts'
import { useRenderLog } from './use-render-log.ts'

interface Props {
  flight: Flight
  from: string | undefined
  to: string | undefined
}

export function FlightCells({ flight, from, to }: Props): ReactNode {
  const cell = useRenderLog<HTMLTableCellElement>('rows')
  const { day, time } = formatDate(flight.date)
  return (
    <>
      <td ref={cell}>
        <b>{time}</b> <small>{day}</small>
      </td>
      <td>
        <b>{flight.origin}</b> <small title={from}>{from}</small>
      </td>
      <td>
        <b>{flight.destination}</b> <small title={to}>{to}</small>
      </td>
      <td>{formatNumber(flight.distance)}</td>
      <td className={flight.delay >= LATE ? 'late' : undefined}>{formatDelay(flight.delay)}</td>
    </>
  )
}
