import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { decompress } from 'fzstd'
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet'

/** The data as it is on disk, for computations that share no code with the app. */
export const flights = JSON.parse(
  readFileSync(new URL('../node_modules/vega-datasets/data/flights-20k.json', import.meta.url), 'utf8'),
)

export async function largeFlights() {
  const path = fileURLToPath(
    new URL('../node_modules/vega-datasets/data/flights-3m.parquet', import.meta.url),
  )
  const rows = await parquetReadObjects({
    file: await asyncBufferFromFile(path),
    columns: ['origin', 'delay'],
    rowEnd: 200_000,
    compressors: { ZSTD: (input) => decompress(input) },
  })
  return rows.map(({ origin, delay }) => ({ origin, delay: Number(delay) }))
}

export const DEFAULT_ORIGINS = ['ORD', 'DFW', 'ATL']

export const leaving = (...origins) => flights.filter((flight) => origins.includes(flight.origin))

export const countText = (rows) => `${rows.length.toLocaleString('en-US')} flights`

export const delayText = (minutes) =>
  minutes.toLocaleString('en-US', { maximumFractionDigits: 1, signDisplay: 'exceptZero' }).replace('-', '−')

export const meanDelay = (rows) => rows.reduce((sum, { delay }) => sum + delay, 0) / rows.length
