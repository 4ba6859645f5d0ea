import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'

const { consumers } = inject('release')
const [ours, theirs] = [consumers.registry, consumers.git].map(({ folder }) =>
  createRequire(import.meta.url)(join(folder, 'everything.js')),
)

const mapOf = ({ SortedMap }) => new SortedMap(Array.from({ length: 200 }, (_, id) => [[id, 'A'], { id }]))

test("a copy of Selfsame takes another's SortedMap for a frozen map, and keeps its class", () => {
  const [own, foreign] = [mapOf(ours), mapOf(theirs)]
  expect([ours.equals(own, foreign), ours.hash(foreign)]).toEqual([true, ours.hash(own)])
  expect(ours.equals(own, foreign.without([7, 'A']))).toBe(false)
  expect(ours.freeze(foreign)).toBe(foreign)
  expect(ours.stringify(foreign)).toBe(ours.stringify(own))

  const store = ours.createStore({ map: foreign })
  store.at('map', [7, 'A'], 'id').set(-7)
  expect(store.get().map).toBeInstanceOf(theirs.SortedMap)
  expect([store.get().map.at(7)[1], store.get().map.size]).toEqual([{ id: -7 }, 200])
})
