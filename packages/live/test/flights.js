import { Registry } from '@selfsame/registry'

const ORIGINS = ['BOS', 'JFK', 'SFO']

export const flight = (id, delay = id) => ({ id, origin: ORIGINS[id % 3], delay, route: { stops: [id] } })

export const someFlights = (count) => Array.from({ length: count }, (_, id) => flight(id))

export function registryOf(count) {
  const flights = new Registry({ key: ({ id }) => id, indexes: { origin: ({ origin }) => origin } })
  flights.replaceAll(someFlights(count))
  return flights
}

export const idsOf = (items) => items.map(({ id }) => id)

/** The values that a subscriber hears after the first. */
export function changesOf(readable) {
  const heard = []
  readable.subscribe((value) => heard.push(value))
  heard.length = 0
  return heard
}

/** `fn`, with a `take` that gives the number of calls since it was last asked. */
export function counted(fn) {
  let calls = 0
  function call(...args) {
    calls++
    return fn(...args)
  }
  call.take = () => {
    const taken = calls
    calls = 0
    return taken
  }
  return call
}

/** Runs `action` in a transaction that then fails. */
export function abandon(registry, action) {
  const reason = new Error('Abandoned')
  try {
    registry.transaction(() => {
      action()
      throw reason
    })
  } catch (error) {
    if (error !== reason) throw error
  }
}
