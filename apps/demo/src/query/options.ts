import { formatDelay, formatNumber } from '../format.ts'

/** The ten origins with the most flights in the data. */
export const HUBS = ['ATL', 'DEN', 'DFW', 'DTW', 'LAS', 'LAX', 'MSP', 'ORD', 'PHX', 'STL']

export const GROUPINGS = { route: 'Routes', origin: 'Origins', destination: 'Destinations' }
export const SORTS = { date: 'Latest', delay: 'Most delayed', distance: 'Longest' }

export type Grouping = keyof typeof GROUPINGS
export type Sort = keyof typeof SORTS

/** Both ends are included. */
export type Range = readonly [min: number, max: number]

/** The places where a slider's thumbs can rest. */
export interface Scale {
  readonly label: string
  readonly unit: string
  readonly stops: readonly number[]
  readonly format: (value: number) => string
}

export const DELAY: Scale = {
  label: 'Delay',
  unit: 'min',
  stops: [-60, -30, -15, 0, 15, 30, 60, 120, 180, 300, 600],
  format: formatDelay,
}

export const DISTANCE: Scale = {
  label: 'Distance',
  unit: 'mi',
  stops: [0, 250, 500, 750, 1000, 1500, 2000, 2500, 3000, 5000],
  format: formatNumber,
}

export function wholeRange({ stops }: Scale): Range {
  return [stops[0], stops[stops.length - 1]]
}

export function describeRange({ format, unit }: Scale, [min, max]: Range): string {
  return `${format(min)} to ${format(max)} ${unit}`
}
