import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as devalue from 'devalue'
import { expect, inject, test } from 'vitest'

const { consumers } = inject('release')

/** One side of a Nuxt application: a copy of the packages, and what the payload plugin in the manual hands devalue. */
function sideOf({ folder }) {
  const all = createRequire(import.meta.url)(join(folder, 'everything.js'))
  class Seat extends all.record('Seat', ['row', 'letter']) {}
  const codec = all.createCodec({ types: [Seat] })
  const classes = [all.FrozenMap, all.FrozenSet, all.SortedMap, Seat]
  return {
    ...all,
    Seat,
    reducers: {
      Selfsame: (value) => classes.some((type) => value instanceof type) && codec.stringify(value),
    },
    revivers: { Selfsame: (text) => codec.parse(text) },
  }
}

const [server, client] = [consumers.registry, consumers.git].map(sideOf)
const state = server.freeze({
  chosen: server.Seat.of(1, 'A'),
  passengers: new Map([[server.Seat.of(1, 'A'), { name: '</script>' }]]),
  blocked: new Set([[2, 'B']]),
  prices: new server.SortedMap([[[1], 20]]),
  departs: new Date(0),
})

test('devalue alone refuses a record', () => {
  expect(() => devalue.stringify(state)).toThrow('Cannot stringify')
})

test('with the payload plugin, records keep their class and collections still go by value', () => {
  const payload = devalue.stringify(state, server.reducers)
  expect(payload).not.toContain('</script>')
  const { chosen, passengers, blocked, prices, departs } = devalue.parse(payload, client.revivers)
  expect(chosen).toStrictEqual(client.Seat.of(1, 'A'))
  expect(passengers.get(client.Seat.of(1, 'A'))).toEqual({ name: '</script>' })
  expect([blocked.has([2, 'B']), prices.at(0), departs]).toEqual([true, [[1], 20], new Date(0)])
})
