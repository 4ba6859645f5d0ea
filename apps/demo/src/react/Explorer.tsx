import type { ComponentType, ReactNode } from 'react'
import { clearFilters } from '../actions.ts'
import { drawHistogram, drawRanking } from '../charts.ts'
import type { Flight } from '../data/types.ts'
import { formatDelay, formatFlights } from '../format.ts'
import type { Filters } from '../query/query.ts'
import type { Summary } from '../query/summarise.ts'
import { Chart } from './Chart.tsx'
import { FilterForm } from './FilterForm.tsx'
import { FlightTable } from './FlightTable.tsx'

interface Props {
  query: Filters
  summary: Summary
  usePage: (start: number, end: number) => readonly Flight[]
  Row: ComponentType<{ flight: Flight }>
}

export function Explorer({ query, summary, usePage, Row }: Props): ReactNode {
  const { count, meanDelay, histogram, ranking } = summary
  return (
    <section className="pane" aria-label="React">
      <header>
        <h2 className="react">React</h2>
        <p>
          <b>{formatFlights(count)}</b>
          {count > 0 && `, mean delay ${formatDelay(meanDelay)} min`}
        </p>
      </header>
      <FilterForm query={query} />
      {count ? (
        <>
          <FlightTable count={count} usePage={usePage} Row={Row} />
          <div className="charts">
            <Chart title="Flights by delay, in minutes" draw={drawHistogram} data={histogram} />
            <Chart title="Busiest (mean delay)" draw={drawRanking} data={ranking} />
          </div>
        </>
      ) : (
        <div className="empty">
          <p>No flights match these filters.</p>
          <button onClick={clearFilters}>Clear the filters</button>
        </div>
      )}
    </section>
  )
}
