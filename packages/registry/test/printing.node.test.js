import { inspect } from 'node:util'
import { BiMap, Registry, ValueMap, ValueSet } from '@selfsame/registry'
import { expect, test } from 'vitest'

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
