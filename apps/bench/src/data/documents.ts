import type { Context } from '../case.ts'
import { parsed, scatter, times } from './sequences.ts'

export interface Flight {
  date: string
  delay: number
  distance: number
  origin: string
  destination: string
}

/** Real flights, from the US Bureau of Transportation Statistics by way of vega-datasets. */
export function flights(context: Context, count: number): Flight[] {
  return (JSON.parse(context.flightsJson) as Flight[]).slice(0, count)
}

const WORDS = 'gate runway cargo transfer weather crew delay apron tower route seat lounge'.split(' ')

const word = (seed: number): string => WORDS[scatter(seed, WORDS.length)]

export function apiRow(id: number): object {
  const owner = scatter(id, 200)
  return {
    id,
    title: `${word(id)} ${word(id + 1)} report ${id}`,
    isOpen: id % 3 !== 0,
    score: scatter(id, 10_000) / 100,
    closedAt: id % 3 === 0 ? new Date(1.7e12 + id * 6e5).toISOString() : null,
    owner: { id: owner, name: `user${owner}`, address: { city: word(owner), zip: 10_000 + owner } },
    tags: times(1 + (id % 3), (index) => word(id * 3 + index)),
  }
}

function wideRow(id: number): object {
  const cell = (seed: number, column: number): unknown => (column % 4 ? scatter(seed, 1e5) : word(seed))
  return Object.fromEntries(times(200, (column) => [`column${column}`, cell(id * 200 + column, column)]))
}

function longRow(id: number): object {
  return { id, body: times(320, (index) => word(id * 320 + index)).join(' ') }
}

/** One of 200 sets of keys, far more than an engine's inline caches tell apart. */
function oddRow(id: number): object {
  const shape = scatter(id, 200)
  const values = [id, word(id), id % 2 === 0, { [word(shape)]: id / 4 }, null, [id, shape], `item ${id}`]
  const keys = times(3 + (shape % 5), (index) => `${word(shape * 7 + index)}${(shape + index) % 23}`)
  return Object.fromEntries(keys.map((key, index) => [key, values[(shape + index) % values.length]]))
}

export type Shape = (context: Context) => object[]

export const shapes: Readonly<Record<string, Shape>> = {
  flights: (context) => flights(context, context.size(1000)),
  'nested rows': ({ size }) => times(size(1000), apiRow),
  'wide objects': ({ size }) => times(size(50), wideRow),
  'long strings': ({ size }) => times(size(200), longRow),
  'many shapes': ({ size }) => times(size(1000), oddRow),
}

/** The rows with the last field of each row at `positions` changed. */
export function edited(rows: readonly object[], ...positions: number[]): object[] {
  return rows.map((row, position) =>
    positions.includes(position) ? { ...row, [Object.keys(row).at(-1)!]: 'edited' } : row,
  )
}

export type NumberedFlight = Flight & { id: number }

export function numberedFlights(context: Context, count: number): NumberedFlight[] {
  return parsed(flights(context, count).map((flight, id) => ({ id, ...flight })))
}
