import { Registry } from '@selfsame/registry'
import { batch, createHistory, createStore } from '@selfsame/selectors'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const entity = fc.record({ id: fc.nat(6), code: fc.nat(12), team: fc.nat(1) }, { noNullPrototype: true })
const entities = fc.uniqueArray(entity, { selector: ({ id }) => id, maxLength: 6 })
const { write } = fc.letrec((tie) => ({
  write: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom('set', 'set', 'delete', 'move', 'swap'), entity) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom('store', 'path', 'outside'), fc.nat(3)) },
    fc.tuple(fc.constant('replaceAll'), entities),
    {
      weight: 2,
      arbitrary: fc.tuple(
        fc.constantFrom('batch', 'transaction', 'abort'),
        fc.array(tie('write'), { maxLength: 4 }),
      ),
    },
  ),
}))
const action = fc.oneof(write, fc.tuple(fc.constantFrom('undo', 'undo', 'redo')))

function setUp() {
  const registry = new Registry({
    key: (item) => item.id,
    indexes: { code: { by: (item) => item.code, unique: true }, team: (item) => item.team },
  })
  registry.replaceAll([0, 1, 2, 3].map((id) => ({ id, code: id, team: id % 2 })))
  const store = createStore({ list: [], other: [] })
  const host = createStore({ part: { list: [] }, outside: 0 })
  return { registry, store, host, sources: [store, host.at('part'), registry] }
}

function perform(world, [name, body]) {
  const { registry, store, host } = world
  const [first, ...rest] = registry
  const all = () => body.forEach((inner) => perform(world, inner))
  const writes = {
    set: () => registry.set(body),
    delete: () => registry.delete(body.id),
    move: () => registry.replaceAll([body, ...[...registry].filter(({ id }) => id !== body.id)]),
    swap: () =>
      rest.length &&
      registry.replaceAll([
        { ...first, code: rest[0].code },
        { ...rest[0], code: first.code },
        ...rest.slice(1),
      ]),
    replaceAll: () => registry.replaceAll(body),
    store: () => store.at('list').set([body]),
    path: () => host.update((draft) => void draft.part.list.push(body)),
    outside: () => host.at('outside').set(body),
    batch: () => batch(all),
    transaction: () => registry.transaction(all),
    abort: () =>
      registry.transaction(() => [all(), registry.add({ id: 'twice' }), registry.add({ id: 'twice' })]),
  }
  try {
    writes[name]()
  } catch (error) {
    if (error.code !== 'duplicate-key') throw error
  }
}

const referencesIn = ({ registry, store, host }) => [store.get(), host.get().part, ...registry]
const areSame = (left, right) => left.length === right.length && left.every((part, at) => part === right[at])

function expectState(world, references) {
  const { registry } = world
  const items = [...registry]
  expect({
    text: JSON.stringify(referencesIn(world)),
    references: areSame(referencesIn(world), references),
    teams: [0, 1].every((team) =>
      areSame(
        registry.where('team', team),
        items.filter((item) => item.team === team),
      ),
    ),
    lookups: items.every(
      (item) => registry.get(item.id) === item && areSame(registry.where('code', item.code), [item]),
    ),
    size: registry.size,
  }).toEqual({
    text: JSON.stringify(references),
    references: true,
    teams: true,
    lookups: true,
    size: items.length,
  })
}

test('history walks a list of states, each with its own references and order', () => {
  checkProperty(
    fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
      const world = setUp()
      const history = createHistory(world.sources)
      // It takes everything, the other's undoing included, for one step.
      const merged = createHistory(world.sources, { mergeWithin: Infinity })
      let states = [referencesIn(world)]
      let at = 0
      function checkTravel(direction) {
        const { outside } = world.host.get()
        const to = direction === 'undo' ? at - 1 : at + 1
        expect([history[direction](), world.host.get().outside]).toEqual([to in states, outside])
        if (to in states) at = to
      }
      for (const step of actions) {
        if (step[0] === 'undo' || step[0] === 'redo') checkTravel(step[0])
        else {
          perform(world, step)
          if (!areSame(referencesIn(world), states[at]))
            states = [...states.slice(0, ++at), referencesIn(world)]
        }
        expectState(world, states[at])
        expect([history.canUndo.get(), history.canRedo.get()]).toEqual([at > 0, at < states.length - 1])
      }
      const here = referencesIn(world)
      batch(() => {
        merged.undo()
        expectState(world, states[0])
        merged.redo()
        expectState(world, here)
      })
      while (history.undo());
      expectState(world, states[0])
      while (history.redo());
      expectState(world, states.at(-1))
    }),
  )
})
