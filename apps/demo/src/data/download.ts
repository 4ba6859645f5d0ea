import { csvParse } from 'd3-dsv'
import * as v from 'valibot'
import airportsUrl from 'vega-datasets/data/airports.csv?url'
import flightsUrl from 'vega-datasets/data/flights-20k.json?url'
import largeUrl from 'vega-datasets/data/flights-3m.parquet?url'
import type { Data, Flight } from './types.ts'

const FlightRows = v.array(
  v.object({
    date: v.string(),
    delay: v.number(),
    distance: v.number(),
    origin: v.string(),
    destination: v.string(),
  }),
)
const AirportRows = v.pipe(v.array(v.object({ iata: v.string(), name: v.string() })), v.nonEmpty())

/** Fetches and parses both files. As with any API, every object in the result is new. */
export async function download(): Promise<Data> {
  const [json, csv] = await Promise.all([fetchText(flightsUrl), fetchText(airportsUrl)])
  try {
    return {
      flights: v.parse(FlightRows, JSON.parse(json)).map((row, id) => ({ id, ...row })),
      airports: v.parse(AirportRows, csvParse(csv)).map(({ iata, name }) => ({ code: iata, name })),
    }
  } catch (cause) {
    throw new Error('The server sent something other than flights and airports.', { cause })
  }
}

export const LARGE = 200_000

/** The start of the large file, in batches. A worker decodes it, so that the page stays responsive. */
export async function* downloadLarge(): AsyncIterable<Flight[]> {
  const file = await (await request(largeUrl)).arrayBuffer()
  const worker = new Worker(new URL('./large-worker.ts', import.meta.url), { type: 'module' })
  const ask = (message: unknown, transfer: Transferable[]): Promise<Flight[] | null> =>
    new Promise((resolve) => {
      worker.addEventListener('message', ({ data }: MessageEvent<Flight[] | null>) => resolve(data), {
        once: true,
      })
      worker.addEventListener('error', () => resolve(null), { once: true })
      worker.postMessage(message, transfer)
    })
  try {
    let batch = await ask({ file, count: LARGE }, [file])
    while (batch?.length) {
      yield batch
      batch = await ask(null, [])
    }
    if (!batch) throw new Error('The file of flights could not be read.')
  } finally {
    worker.terminate()
  }
}

async function fetchText(url: string): Promise<string> {
  return (await request(url)).text()
}

async function request(url: string): Promise<Response> {
  const response = await fetch(url, { cache: 'no-cache' }).catch((cause: unknown) => {
    throw new Error('The server could not be reached.', { cause })
  })
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`)
  return response
}
