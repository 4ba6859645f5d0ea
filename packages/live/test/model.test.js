import { equals } from '@selfsame/equality'
import { live } from '@selfsame/live'
import { SortedMap } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { createStore, effect, reactive } from '@selfsame/selectors'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Poisoned, aggregatesIn, anyChain, stagesOf } from './chains.js'

class Abandoned extends Error {}

const anyRow = fc.record({ id: fc.nat(11), v: fc.nat(15), w: fc.nat(7) }, { noNullPrototype: true })
const tagged = (type, ...parts) => fc.tuple(fc.constant(type), ...parts)

const { anyAction } = fc.letrec((tie) => ({
  anyWrite: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: tagged('set', anyRow) },
    { weight: 2, arbitrary: tagged('delete', fc.nat(11)) },
    tagged('replace', fc.uniqueArray(anyRow, { selector: ({ id }) => id })),
    tagged('reorder', fc.nat(11), fc.nat(11)),
    { weight: 2, arbitrary: tagged('label', fc.nat(5), fc.option(fc.nat(3))) },
    { weight: 4, arbitrary: tagged('read', fc.nat()) },
    {
      weight: 2,
      arbitrary: tagged('transaction', fc.array(tie('anyWrite'), { maxLength: 5 }), fc.boolean()),
    },
  ),
  anyAction: fc.oneof(
    { weight: 16, arbitrary: tie('anyWrite') },
    { weight: 3, arbitrary: tagged('watch', fc.nat()) },
    tagged('divisor', fc.integer({ min: 1, max: 4 })),
    tagged('flood', fc.nat(11)),
  ),
}))

/** The ways to hold rows: each gives a collection, its items as a plain array, and the writes. */
const SOURCES = {
  'a registry': () => inRegistry(false),
  'a bucket': () => inRegistry(true),
  'objects that are edited in place'() {
    const registry = new Registry()
    const objects = new Map()
    function edited(row) {
      objects.set(row.id, Object.assign(objects.get(row.id) ?? {}, row))
      return objects.get(row.id)
    }
    return {
      collection: live(registry),
      items: () => [...registry],
      rows: () => [...registry],
      set: (row) => registry.set(edited(row)),
      delete: (id) => registry.delete(objects.get(id)),
      replace: (rows) => registry.replaceAll(rows.map(edited)),
      isEditedInPlace: true,
    }
  },
  'a store': () => inList(createStore([])),
  'a map': () => inMap((entries) => new Map(entries)),
  'an object': () =>
    inMap((entries) => Object.fromEntries(entries.map(([id, row]) => [id % 2 ? id : `k${id}`, row]))),
  'a SortedMap'() {
    const store = createStore(new SortedMap())
    const rows = () => [...store.get().values()]
    const keyOf = (id) => [id % 3, id]
    return {
      collection: live(store),
      items: rows,
      rows,
      set: (row) => store.set(store.get().with(keyOf(row.id), row)),
      delete: (id) => store.set(store.get().without(keyOf(id))),
      replace: (next) => store.set(new SortedMap(next.map((row) => [keyOf(row.id), row]))),
    }
  },
  'a map that changes its kind': () =>
    inMap(
      (entries) =>
        [new Map(entries), new SortedMap(entries), Object.fromEntries(entries)][entries.length % 3],
    ),
  'a readable of your own'() {
    let rows = []
    const listeners = new Set()
    return inList({
      get: () => rows,
      subscribe(listener) {
        listeners.add(listener)
        return () => listeners.delete(listener)
      },
      set(next) {
        rows = next
        for (const listener of listeners) listener()
      },
    })
  },
}

function inRegistry(isBucket) {
  const registry = new Registry({
    key: ({ id }) => [id],
    indexes: { sides: { by: ({ v, w }) => [[v % 3], [w % 3]], multi: true } },
  })
  const isInBucket = ({ v, w }) => v % 3 === 1 || w % 3 === 1
  return {
    collection: isBucket ? live(registry).where('sides', [1]) : live(registry),
    items: () => [...registry].filter((row) => !isBucket || isInBucket(row)),
    rows: () => [...registry],
    set: (row) => registry.set(row),
    delete: (id) => registry.delete([id]),
    replace: (rows) => registry.replaceAll(rows),
    transaction: (action) => registry.transaction(action),
  }
}

function inList(list) {
  return {
    collection: live(list, { key: ({ id }) => id }),
    items: list.get,
    rows: list.get,
    set(row) {
      const rows = list.get()
      const at = rows.findIndex(({ id }) => id === row.id)
      list.set(at < 0 ? rows.toSpliced(row.w, 0, row) : rows.with(at, row))
    },
    delete: (gone) => list.set(list.get().filter(({ id }) => id !== gone)),
    replace: list.set,
  }
}

function inMap(make) {
  const store = createStore(make([]))
  const get = () => (store.get().values ? [...store.get().values()] : Object.values(store.get()))
  const set = (rows) => store.set(make(rows.map((row) => [row.id, row])))
  return { ...inList({ get, set, subscribe: store.subscribe }), collection: live(store) }
}

const POISONED = Symbol('poisoned')

function outcomeOf(read) {
  try {
    return read()
  } catch (error) {
    if (error instanceof Poisoned) return POISONED
    throw error
  }
}

/** Every readable that the stages offer, each with a function that gives its right value. */
function probesOf(stages, world) {
  const summary = aggregatesIn(world, false)
  return stages.flatMap(({ collection, expected }) => [
    { readable: collection, expected },
    { readable: collection.size, expected: () => expected().length },
    { readable: collection.slice(1, 3), expected: () => expected().slice(1, 3) },
    { readable: collection.slice(-2), expected: () => expected().slice(-2) },
    { readable: collection.summarize(summary.live), expected: () => summary.plain(expected()) },
  ])
}

function checkProbe({ readable, expected }) {
  const actual = outcomeOf(readable.get)
  // `equals` is many times faster than `expect`, which is called only to explain a difference.
  if (!equals(actual, outcomeOf(expected))) expect(actual).toStrictEqual(outcomeOf(expected))
}

function checkRun(makeSource, chain, initial, actions) {
  const source = makeSource()
  const labelRegistry = new Registry({ key: ({ id }) => id })
  const world = { divisor: createStore(2), labelRegistry, labels: reactive(labelRegistry) }
  source.replace(initial)
  const probes = probesOf(stagesOf(chain, world, source.collection, source.items), world)
  const watchers = new Map()

  const perform = ([type, ...parts]) => ACTIONS[type](...parts)
  const ACTIONS = {
    set: source.set,
    delete: source.delete,
    replace: source.replace,
    reorder(from, to) {
      const rows = [...source.rows()]
      rows.splice(to, 0, ...rows.splice(from, 1))
      source.replace(from === to ? rows.reverse() : rows)
    },
    label: (id, w) => (w === null ? labelRegistry.delete(id) : labelRegistry.set({ id, w })),
    divisor: world.divisor.set,
    read: (choice) => checkProbe(probes[choice % probes.length]),
    transaction(writes, fails) {
      const body = () => {
        writes.forEach(perform)
        if (fails) throw new Abandoned()
      }
      try {
        labelRegistry.transaction(() => (source.transaction ? source.transaction(body) : body()))
      } catch (error) {
        if (!(error instanceof Abandoned)) throw error
      }
    },
    // More writes than a log keeps. One reader keeps up with them, and the others fall behind.
    flood(id) {
      labelRegistry.transaction(() => {
        for (let turn = 0; turn < 270; turn++) {
          source.set({ id, v: turn % 7, w: 1 })
          labelRegistry.set({ id: 1, w: turn % 2 })
          if (id % 2) outcomeOf(probes[probes.length > 5 ? 6 : 1].readable.get)
        }
      })
    },
    watch(choice) {
      const probe = probes[choice % probes.length]
      const old = watchers.get(probe)
      old?.stop()
      if (watchers.delete(probe)) return
      const heard = []
      watchers.set(probe, { heard, stop: effect(() => void heard.push(outcomeOf(probe.readable.get))) })
    },
  }

  for (const action of actions) {
    for (const { heard } of watchers.values()) heard.splice(0, heard.length - 1)
    perform(action)
    for (const [probe, { heard }] of watchers) {
      checkProbe(probe)
      expect(heard.at(-1)).toBe(outcomeOf(probe.readable.get))
      // An object that is edited in place is the same before and after.
      if (source.isEditedInPlace) continue
      expect(heard.length).toBeLessThanOrEqual(2)
      const isNeedless = heard.length === 2 && heard[0] !== POISONED && equals(heard[0], heard[1])
      expect(isNeedless).toBe(false)
    }
  }
  probes.forEach(checkProbe)
  for (const { stop } of watchers.values()) stop()
}

test.each(Object.keys(SOURCES))(
  'any chain over %s gives what plain arrays give, and notifies only of changes',
  (name) => {
    checkProperty(
      fc.property(
        anyChain,
        fc.uniqueArray(anyRow, { selector: ({ id }) => id }),
        fc.array(anyAction, { maxLength: 40, size: 'max' }),
        (chain, initial, actions) => checkRun(SOURCES[name], chain, initial, actions),
      ),
      60,
    )
  },
)
