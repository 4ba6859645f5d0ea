import { BiMap, IdentityMap, Registry, ValueMap, ValueSet } from '@selfsame/registry'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

// Each collection is run beside a naive list. Keys are small JSON values, so their text says which are equal.
const key = fc.oneof(
  fc.constantFrom(0, 1, 'a', null),
  fc.array(fc.nat(2), { maxLength: 2 }),
  fc.record({ x: fc.nat(2) }, { noNullPrototype: true }),
)
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b)
const among = (list, item) => list.some((other) => same(other, item))
const withoutKey = (entries, target) => entries.filter(([other]) => !same(other, target))
const withEntry = (entries, target, value) =>
  entries.some(([other]) => same(other, target))
    ? entries.map((entry) => (same(entry[0], target) ? [entry[0], value] : entry))
    : [...entries, [target, value]]
const steps = (...names) =>
  fc.array(fc.tuple(fc.constantFrom(...names), key, key), { maxLength: 60, size: 'max' })

function applyTo(map, entries, name, target, value) {
  const found = entries.find(([other]) => same(other, target))
  expect([map.has(target), map.get(target)]).toEqual([!!found, found?.[1]])
  if (name === 'clear') return (map.clear(), [])
  if (name === 'delete') {
    return map.delete(target) ? withoutKey(entries, target) : entries
  }
  map[name](target, value)
  return found && name === 'getOrInsert' ? entries : withEntry(entries, target, value)
}

const WRITES = ['set', 'set', 'set', 'getOrInsert', 'delete', 'delete', 'clear']

test('ValueMap behaves as a list of entries', () => {
  checkProperty(
    fc.property(steps(...WRITES), (list) => {
      const map = new ValueMap()
      let entries = []
      for (const step of list) {
        entries = applyTo(map, entries, ...step)
        expect([[...map], map.size]).toEqual([entries, entries.length])
      }
    }),
    100,
  )
})

test('IdentityMap behaves as a list of entries', () => {
  checkProperty(
    fc.property(steps(...WRITES), (list) => {
      const objects = new Map(list.map(([, target]) => [JSON.stringify(target), { target }]))
      const map = new IdentityMap()
      let entries = []
      for (const [name, target, value] of list) {
        entries = applyTo(map, entries, name, objects.get(JSON.stringify(target)), value)
        expect([[...map], map.size]).toEqual([entries, entries.length])
      }
    }),
    100,
  )
})

test('BiMap behaves as a list of pairs, from either side, and a refused write changes nothing', () => {
  const flip = (pairs) => pairs.map((pair) => pair.toReversed())
  const texts = (pairs) => [...pairs].map((pair) => JSON.stringify(pair)).sort()
  checkProperty(
    fc.property(steps('set', 'set', 'set', 'delete', 'clear'), (list) => {
      let map = new BiMap()
      let pairs = []
      for (const [turn, [name, target, value]] of list.entries()) {
        if (turn % 3 === 0) [map, pairs] = [map.inverse, flip(pairs)]
        const isTaken = name === 'set' && pairs.some((pair) => same(pair[1], value) && !same(pair[0], target))
        let isRefused = false
        try {
          pairs = applyTo(map, pairs, name, target, value)
        } catch (error) {
          if (error.code !== 'duplicate-key') throw error
          isRefused = true
        }
        expect([isRefused, texts(map), texts(map.inverse)]).toEqual([
          isTaken,
          texts(pairs),
          texts(flip(pairs)),
        ])
      }
    }),
    100,
  )
})

test('ValueSet behaves as a list, and its algebra as list filters', () => {
  checkProperty(
    fc.property(
      steps('add', 'add', 'delete'),
      fc.uniqueArray(key, { selector: JSON.stringify }),
      (list, others) => {
        const set = new ValueSet()
        let members = []
        for (const [name, member] of list) {
          expect(set.has(member)).toBe(among(members, member))
          set[name](member)
          if (name === 'delete') members = members.filter((other) => !same(other, member))
          else if (!among(members, member)) members.push(member)
        }
        const other = new Set(others)
        const both = members.filter((member) => among(others, member))
        const onlyOurs = members.filter((member) => !among(others, member))
        const onlyTheirs = others.filter((member) => !among(members, member))
        const results = [
          set,
          set.union(other),
          set.intersection(other),
          set.difference(other),
          set.symmetricDifference(other),
        ]
        expect(results.map((result) => [...result])).toEqual([
          members,
          [...members, ...onlyTheirs],
          both,
          onlyOurs,
          [...onlyOurs, ...onlyTheirs],
        ])
        expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual([
          !onlyOurs.length,
          !onlyTheirs.length,
          !both.length,
        ])
      },
    ),
  )
})

const entity = fc.record(
  { id: fc.nat(5), team: fc.nat(8), code: fc.nat(9), tags: fc.array(fc.nat(2), { maxLength: 3 }) },
  { noNullPrototype: true },
)
const { write } = fc.letrec((tie) => ({
  write: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: fc.tuple(fc.constantFrom('add', 'set', 'update', 'delete'), entity) },
    fc.tuple(fc.constant('replaceAll'), fc.array(entity, { maxLength: 3 })),
    {
      weight: 2,
      arbitrary: fc.tuple(fc.constantFrom('transaction', 'abort'), fc.array(tie('write'), { maxLength: 4 })),
    },
  ),
}))

/** The list after a write, or `undefined` if the write must fail. The team index throws for team 8. */
function expectedAfter(list, [name, body]) {
  const has = list.some(({ id }) => id === body.id)
  if (name === 'abort' || (name === 'add' && has) || (name === 'update' && !has)) return undefined
  if (name === 'delete') return list.filter(({ id }) => id !== body.id)
  if (name === 'transaction') return body.reduce((state, inner) => expectedAfter(state, inner) ?? state, list)
  const next =
    name === 'replaceAll'
      ? body
      : has
        ? list.map((item) => (item.id === body.id ? body : item))
        : [...list, body]
  const isDistinct = (field) => new Set(next.map((item) => item[field])).size === next.length
  return isDistinct('id') && isDistinct('code') && next.every(({ team }) => team !== 8) ? next : undefined
}

const bucketsOf = (registry) =>
  [0, 1, 2].flatMap((n) => [registry.where('team', [n]), registry.where('code', n), registry.where('tag', n)])

/** Makes a write, and says whether it held. */
function attempt(registry, [name, body]) {
  try {
    if (name === 'update') registry.update([body.id], (draft) => void Object.assign(draft, body))
    else if (name === 'delete') registry.delete([body.id])
    else if (name !== 'transaction' && name !== 'abort') registry[name](body)
    else {
      registry.transaction(() => {
        for (const inner of body) void (attempt(registry, inner), bucketsOf(registry))
        if (name === 'abort') throw new RangeError('abort')
      })
    }
    return true
  } catch (error) {
    if (error.name !== 'ValueError' && error.message !== 'abort') throw error
    return false
  }
}

test('Registry behaves as a list, through failing writes and nested rollbacks, and its events replay it', () => {
  checkProperty(
    fc.property(fc.array(write, { maxLength: 25, size: 'max' }), (writes) => {
      const registry = new Registry({
        key: (item) => [item.id],
        indexes: {
          team: (item) => (item.team === 8 ? JSON.parse('{') : [item.team % 3]),
          code: { by: (item) => item.code, unique: true },
          tag: { by: (item) => item.tags, multi: true },
        },
      })
      const replayed = new Map()
      let notices = 0
      registry.subscribe((changes) => {
        notices++
        for (const change of changes.filter(({ type }) => type !== 'reorder')) {
          expect(replayed.get(change.key[0])).toBe(change.previous)
          if (change.type === 'delete') replayed.delete(change.key[0])
          else replayed.set(change.key[0], change.value)
        }
      })

      let list = []
      for (const step of writes) {
        const before = [notices, ...bucketsOf(registry), ...registry]
        const expected = expectedAfter(list, step)
        expect(attempt(registry, step)).toBe(!!expected)
        list = expected ?? list
        expect([[...registry], registry.size]).toEqual([list, list.length])
        expect(replayed).toEqual(new Map(list.map((item) => [item.id, item])))
        const filters = (n) => [
          (item) => item.team % 3 === n,
          (item) => item.code === n,
          (item) => item.tags.includes(n),
        ]
        expect(bucketsOf(registry)).toEqual([0, 1, 2].flatMap(filters).map((filter) => list.filter(filter)))
        const isUntouched = [notices, ...bucketsOf(registry), ...registry].every(
          (part, index) => part === before[index],
        )
        expect(!!expected || isUntouched).toBe(true)
      }
    }),
  )
})
