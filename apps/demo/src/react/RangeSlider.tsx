import type { ReactNode } from 'react'
import { moved, trackFill } from '../query/controls.ts'
import { type Range, type Scale, describeRange } from '../query/options.ts'

interface Props {
  scale: Scale
  range: Range
  onChange: (range: Range) => void
}

export function RangeSlider({ scale, range, onChange }: Props): ReactNode {
  function move(end: number, input: HTMLInputElement): void {
    const next = moved(range, end, scale.stops[input.valueAsNumber])
    if (next) onChange(next)
  }

  return (
    <fieldset>
      <legend>
        {scale.label} <span>{describeRange(scale, range)}</span>
      </legend>
      <div className="slider">
        <div className="track">
          <div style={trackFill(scale, range)} />
        </div>
        {range.map((stop, end) => (
          <input
            key={end}
            type="range"
            max={scale.stops.length - 1}
            value={scale.stops.indexOf(stop)}
            aria-label={`${scale.label} ${end ? 'to' : 'from'}`}
            aria-valuetext={`${scale.format(stop)} ${scale.unit}`}
            onChange={(event) => move(end, event.target)}
          />
        ))}
      </div>
    </fieldset>
  )
}
