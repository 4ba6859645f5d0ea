import { field, record } from '@selfsame/records'
import * as v from 'valibot'
import { DELAY, DISTANCE, GROUPINGS, SORTS, wholeRange } from './options.ts'
import type { Grouping, Range, Scale, Sort } from './options.ts'

/** What a query asks for, whether it is a record or a plain object. */
export interface Filters {
  /** With none, every airport counts. */
  readonly origins: ReadonlySet<string>
  readonly delay: Range
  readonly distance: Range
  readonly grouping: Grouping
  readonly sort: Sort
}

const Origins = v.set(v.pipe(v.string(), v.regex(/^[A-Z\d]{3,4}$/, 'Expected an airport code')))

function rangeOn({ stops }: Scale): v.GenericSchema<Range> {
  return v.pipe(
    v.strictTuple([v.picklist(stops), v.picklist(stops)]),
    v.check(([min, max]) => min < max, 'Expected the lower end first'),
  )
}

function keyOf<Key extends string>(options: Record<Key, string>): v.GenericSchema<Key> {
  return v.picklist(Object.keys(options) as Key[])
}

/** A frozen value, equal to any query with equal fields. Its schemas also check what arrives in a link. */
export class Query extends record('Query', {
  origins: field({ parse: Origins, default: new Set(['ORD', 'DFW', 'ATL']) }),
  delay: field({ parse: rangeOn(DELAY), default: wholeRange(DELAY) }),
  distance: field({ parse: rangeOn(DISTANCE), default: wholeRange(DISTANCE) }),
  grouping: field({ parse: keyOf(GROUPINGS), default: 'route' }),
  sort: field({ parse: keyOf(SORTS), default: 'date' }),
}) {}
