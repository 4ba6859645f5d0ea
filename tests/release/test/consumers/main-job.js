// A freshly built, equal query is a cache hit.
import { memoize } from '@selfsame/memo'
import { freeze } from '@selfsame/records'

const flights = freeze([
  { origin: 'SFO', day: new Date('2001-01-01'), delay: 12 },
  { origin: 'SFO', day: new Date('2001-02-01'), delay: 30 },
  { origin: 'LAX', day: new Date('2001-02-01'), delay: 5 },
])
const delays = memoize(({ origins, from }) =>
  flights.filter(({ origin, day }) => origins.has(origin) && day >= from).map(({ delay }) => delay),
)

const first = delays({ origins: new Set(['SFO', 'LAX']), from: new Date('2001-01-15') })
const again = delays({ from: new Date('2001-01-15'), origins: new Set(['LAX', 'SFO']) })
const other = delays({ origins: new Set(['SFO']), from: new Date('2001-01-01') })
const { hits, misses } = delays.stats()
console.log(JSON.stringify({ first, other, same: again === first, hits, misses }))
