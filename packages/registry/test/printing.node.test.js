import { Session } from 'node:inspector/promises'
import { inspect } from 'node:util'
import { BiMap, IdentityMap, Registry, ValueMap, ValueSet } from '@selfsame/registry'
import { expect, test, vi } from 'vitest'

test('collections print their entries and nothing else', () => {
  const registry = new Registry({ key: (item) => item.id })
  registry.add({ id: 1 })
  const printed = [
    new ValueMap([[[1], 2]], { by: String }),
    new ValueSet([[1]]),
    new BiMap([[1, 2]]),
    registry,
  ].map((value) => inspect(value).replace(/ \[(Map|Set)\]/, ''))
  expect(printed).toEqual([
    'ValueMap(1) { [ 1 ] => 2 }',
    'ValueSet(1) { [ 1 ] }',
    'BiMap(1) { 1 => 2 }',
    'Map(1) { 1 => { id: 1 } }',
  ])
})

test('an IdentityMap prints its entries', () => {
  const key = { id: 1 }
  expect(inspect(new IdentityMap([[key, 2]]))).toBe(inspect(new Map([[key, 2]])))
})

test("the inspector's protocol, which Chromium's console speaks, finds a registry's entries at one click", async () => {
  const registry = new Registry({ key: (item) => item.id })
  const session = new Session()
  session.connect()
  vi.stubGlobal('logged', registry)
  try {
    const { result: logged } = await session.post('Runtime.evaluate', { expression: 'logged' })
    const { objectId } = logged
    const { result: listed } = await session.post('Runtime.getProperties', { objectId, ownProperties: true })
    const { name } = listed.find((property) => property.get)
    registry.add({ id: 1 })
    expect([name, registry[name]]).toEqual(['[[Entries]]', new Map([[1, { id: 1 }]])])
    expect(Object.keys(registry)).toEqual([])
  } finally {
    vi.unstubAllGlobals()
    session.disconnect()
  }
})
