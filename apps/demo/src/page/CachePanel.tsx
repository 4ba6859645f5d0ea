import { equals } from '@selfsame/equality'
import { useSelector } from '@selfsame/react'
import type { ReactNode } from 'react'
import { formatFlights, formatNumber } from '../format.ts'
import { caches } from '../meter/meter.ts'
import { DELAY, DISTANCE, GROUPINGS, SORTS, describeRange, wholeRange } from '../query/options.ts'
import type { Filters } from '../query/query.ts'
import { CACHE_SIZE, SIDE_LABELS } from '../side.ts'
import { status } from '../status.ts'

export function CachePanel(): ReactNode {
  const shown = useSelector(status, (state) => state.shown)
  const { hits, misses, evictions, milliseconds, lastMiss, size, keys } = useSelector(
    caches,
    (all) => all[shown],
  )
  const figures = { Hits: hits, Misses: misses, Evictions: evictions, 'Compute ms': milliseconds }

  return (
    <section className={`cache ${shown}`} aria-label="Cache">
      <header>
        <h2>Cache</h2>
        <p>{SIDE_LABELS[shown]}, for both panes</p>
      </header>
      <dl>
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{formatNumber(figure)}</dd>
          </div>
        ))}
      </dl>
      <h3>Why the last miss missed</h3>
      <p className="reason">{lastMiss}</p>
      <h3>
        Keys held: {size} of {CACHE_SIZE}
      </h3>
      <ol>
        {keys.map((key, position) => (
          <li key={position}>
            <b>{[...key.query.origins].join(' ') || 'Anywhere'}</b>{' '}
            {keys.slice(position + 1).some((older) => equals(older, key)) && <mark>duplicate</mark>}{' '}
            <small>
              {[...details(key.query)].join(', ')}
              {key.flights !== undefined && `; ${formatFlights(key.flights)}`}
            </small>
          </li>
        ))}
      </ol>
    </section>
  )
}

function* details({ delay, distance, grouping, sort }: Filters): Iterable<string> {
  if (!equals(delay, wholeRange(DELAY))) yield describeRange(DELAY, delay)
  if (!equals(distance, wholeRange(DISTANCE))) yield describeRange(DISTANCE, distance)
  yield GROUPINGS[grouping].toLowerCase()
  yield SORTS[sort].toLowerCase()
}
