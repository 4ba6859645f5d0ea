import { thaw } from '@selfsame/records'
import { createStore } from '@selfsame/selectors'
import { forceSimulation } from 'd3-force'
import { expect, test } from 'vitest'

test('d3-force fails on store data, and lays out a thawed copy', () => {
  const store = createStore([{ id: 'a' }, { id: 'b' }])
  expect(() => forceSimulation().stop().nodes(store.get())).toThrow(TypeError)
  store.set(forceSimulation(thaw(store.get())).stop().tick(3).nodes())
  expect(store.get().map(({ x }) => typeof x)).toEqual(['number', 'number'])
})

test.each([
  ['at every write, if it gets the result itself', (nodes) => nodes, 3],
  ['once, if it gets a thawed copy', thaw, 1],
])("d3-force makes a selector's listener run %s", (_, prepare, runs) => {
  const store = createStore({ names: ['a', 'b'], other: 0 })
  let layouts = 0
  store
    .select(({ names }) => names.map((id) => ({ id })))
    .subscribe((nodes) => {
      layouts++
      forceSimulation(prepare(nodes)).stop()
    })
  store.at('other').set(1)
  store.at('other').set(2)
  expect(layouts).toBe(runs)
})
