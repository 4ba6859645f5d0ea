import { csvParse } from 'd3-dsv'
import * as v from 'valibot'
import airportsUrl from 'vega-datasets/data/airports.csv?url'
import flightsUrl from 'vega-datasets/data/flights-20k.json?url'
import type { Data } from './types.ts'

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

async function fetchText(url: string): Promise<string> {
  const response = await fetch(url, { cache: 'no-cache' }).catch((cause: unknown) => {
    throw new Error('The server could not be reached.', { cause })
  })
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`)
  return response.text()
}
