import { type ReactNode, memo } from 'react'
import { filter } from '../actions.ts'
import { originChoices, toggled } from '../query/controls.ts'
import { DELAY, DISTANCE, GROUPINGS, SORTS } from '../query/options.ts'
import type { Filters } from '../query/query.ts'
import { Choice } from './Choice.tsx'
import { RangeSlider } from './RangeSlider.tsx'

export const FilterForm = memo(function FilterForm({ query }: { query: Filters }): ReactNode {
  const { origins } = query
  return (
    <div className="filters">
      <fieldset className="origins">
        <legend>
          From <span>{[...origins].join(', ') || 'anywhere'}</span>
        </legend>
        {originChoices(origins).map((code) => (
          <button
            key={code}
            aria-pressed={origins.has(code)}
            onClick={() => filter({ origins: toggled(origins, code) })}
          >
            {code}
          </button>
        ))}
      </fieldset>
      <RangeSlider scale={DELAY} range={query.delay} onChange={(delay) => filter({ delay })} />
      <RangeSlider scale={DISTANCE} range={query.distance} onChange={(distance) => filter({ distance })} />
      <Choice
        label="Rank"
        options={GROUPINGS}
        value={query.grouping}
        onChange={(grouping) => filter({ grouping })}
      />
      <Choice label="Sort" options={SORTS} value={query.sort} onChange={(sort) => filter({ sort })} />
    </div>
  )
})
