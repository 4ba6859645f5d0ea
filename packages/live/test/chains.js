// Every step twice: on a live collection, and on a plain array. Items always have the numbers `v` and `w`.
import { compare, equals } from '@selfsame/equality'
import { aggregate, count, list, live, max, mean, min, sum } from '@selfsame/live'
import fc from 'fast-check'

export class Poisoned extends Error {}

const MIXED = [undefined, null, NaN, 'a', 0, new Date(5), [1], { x: 1 }, true, 2n]

/** Each takes an item and the world. The last two read another readable, and throw. */
const KEYS = [
  ({ v }) => v,
  ({ w }) => w % 3,
  ({ v, w }) => [w % 2, v % 3],
  ({ v }) => `k${v % 4}`,
  ({ v, w }) => MIXED[(v + w) % MIXED.length],
  ({ v }, world) => (v % 2 ? v % world.divisor.get() : 0),
  ({ v }) => unlessPoisoned(v),
]

const TESTS = [
  ({ v }) => v % 2,
  ({ w }) => w < 5,
  () => true,
  ({ v, w }, world) => w % 2 || v % world.divisor.get(),
  ({ v }, world) => v > 3 || world.labels.has(v),
  ({ v }) => unlessPoisoned(v) > 2,
]

const MAPS = [
  (item) => item,
  ({ v, w }) => ({ v: w, w: v }),
  ({ v }) => ({ v: v >> 2, w: 1, nested: [v >> 3] }),
  ({ v, w }, world) => ({ v: v + world.divisor.get(), w }),
  ({ v, w }) => ({ v: unlessPoisoned(v), w }),
]

/** Other orders of keys. The second has many level keys, and the third reads another readable. */
const COMPARES = [
  () => undefined,
  () => (a, b) => String(a).length - String(b).length,
  (world) => (a, b) => (world.divisor.get() % 2 ? compare(a, b) : compare(b, a)),
]

const SPREADS = [
  ({ v, w }) => Array.from({ length: v % 4 }, (_, at) => ({ v: w + at, w: at })),
  (item) => (item.w % 2 ? item : [item, item]),
  ({ v, w }, world) => (v % world.divisor.get() ? [{ v: unlessPoisoned(v), w }] : []),
]

const isMissing = (key) => key === undefined || key === null
const unlessThird = ({ v }) => [undefined, v, null][v % 3]

function unlessPoisoned(v) {
  if (v === 13) throw new Poisoned()
  return v
}

const sortedBy = (pairs, direction = 1) => pairs.toSorted((a, b) => direction * compare(a.key, b.key))

export function aggregatesIn(world, isPoisonous) {
  const turning = COMPARES[2](world)
  const present = (items) => items.map(unlessThird).filter((v) => !isMissing(v))
  const total = (numbers) => numbers.reduce((all, number) => all + number, 0)
  const weight = ({ v }) => (isPoisonous ? unlessPoisoned(v) : v) * world.divisor.get()
  return {
    live: {
      v: sum(({ v }) => v),
      w: count(),
      mean: mean(({ w }) => w),
      least: min(({ v, w }) => [v, w]),
      most: max(({ v }) => v),
      someSum: sum(unlessThird),
      someMean: mean(unlessThird),
      someLeast: min(unlessThird, { missing: 'skip' }),
      turned: max(({ w }) => w, { compare: turning }),
      top: list(2),
      all: list(),
      weights: aggregate({
        initial: () => [],
        add(list, item) {
          // Half done when it throws.
          list.push(0)
          list[list.length - 1] = weight(item)
          return list
        },
        remove: (list, item) => list.toSpliced(list.indexOf(weight(item)), 1),
        result: (list) => list.toSorted(compare),
      }),
    },
    plain: (items) => ({
      v: items.reduce((total, { v }) => total + v, 0),
      w: items.length,
      mean: items.length ? items.reduce((total, { w }) => total + w, 0) / items.length : undefined,
      least: items.map(({ v, w }) => [v, w]).sort(compare)[0],
      most: items.map(({ v }) => v).sort(compare)[items.length - 1],
      someSum: total(present(items)),
      someMean: present(items).length ? total(present(items)) / present(items).length : undefined,
      someLeast: present(items).sort(compare)[0],
      turned: items.map(({ w }) => w).sort(turning)[items.length - 1],
      top: items.slice(0, 2),
      all: items,
      weights: items.map(weight).sort(compare),
    }),
  }
}

/**
 * Each gives the step on a collection, and on a list of `{ item, key }`, where `key` is the last sort key. One that
 * sorts also gives its options, which a later step gets as `sorting`.
 */
const STEPS = {
  filter(world, choice) {
    const test = (item) => TESTS[choice % TESTS.length](item, world)
    return [(input) => input.filter(test), (pairs) => pairs.filter(({ item }) => test(item))]
  },
  map(world, choice) {
    const make = (item) => MAPS[choice % MAPS.length](item, world)
    return [(input) => input.map(make), (pairs) => pairs.map(({ item, key }) => ({ item: make(item), key }))]
  },
  flatMap(world, choice) {
    const make = (item) => SPREADS[choice % SPREADS.length](item, world)
    return [
      (input) => input.flatMap(make),
      (pairs) => pairs.flatMap(({ item, key }) => [item].flatMap(make).map((made) => ({ item: made, key }))),
    ]
  },
  // To the groups of the labels, or of the chain's own source, and perhaps only to the large ones.
  joinToMany(world, choice, flag) {
    const [other, otherItems] =
      choice % 2
        ? [world.source, world.sourceItems]
        : [live(world.labelRegistry), () => [...world.labelRegistry]]
    const least = flag ? 2 : 1
    const groups = other.groupBy(({ w }) => [w % 3], { members: list() })
    const keyOf = ({ v }) => [v % 4]
    const combine = ({ v, w }, members) => ({ v, w: w + (members?.length ?? 0), members })
    function plain({ item, key }) {
      const members = otherItems().filter(({ w }) => w % 3 === item.v % 4)
      return { item: combine(item, members.length >= least ? members : undefined), key }
    }
    const kept = flag ? groups.filter(({ members }) => members.length >= least) : groups
    return [
      (input) => input.join(kept, keyOf, (item, group) => combine(item, group?.members)),
      (pairs) => pairs.map(plain),
    ]
  },
  join(world, choice) {
    const keyOf = ({ v, w }) => (choice % 2 ? w % 4 : v || undefined)
    const combine = ({ v, w }, label) => ({ v, w: w + (label?.w ?? 7), label })
    return [
      (input) => input.join(world.labelRegistry, keyOf, combine),
      (pairs) => pairs.map(({ item, key }) => ({ item: combine(item, world.labels.get(keyOf(item))), key })),
    ]
  },
  sortBy(world, choice, flag) {
    const keyOf = (item) => KEYS[choice % KEYS.length](item, world)
    const keyed = ({ item }) => ({ item, key: keyOf(item) })
    return [
      (input) => input.sortBy(keyOf, flag ? 'descending' : 'ascending'),
      (pairs) => sortedBy(pairs.map(keyed), flag ? -1 : 1),
      {},
    ]
  },
  sortWith(world, choice, flag) {
    const keyOf = choice % 5 ? (item) => KEYS[choice % KEYS.length](item, world) : unlessThird
    const sorting = {
      direction: flag ? 'descending' : 'ascending',
      compare: COMPARES[choice % 3](world),
      missing: [undefined, 'first', 'last', 'last'][choice % 4],
    }
    function plain(pairs) {
      const keyed = pairs.map(({ item }) => ({ item, key: keyOf(item) }))
      const apart = keyed.filter(({ key }) => sorting.missing && isMissing(key))
      const sorted = keyed
        .filter((pair) => !apart.includes(pair))
        .sort((a, b) => (flag ? -1 : 1) * (sorting.compare ?? compare)(a.key, b.key))
      return sorting.missing === 'first' ? [...apart, ...sorted] : [...sorted, ...apart]
    }
    return [(input) => input.sortBy(keyOf, sorting), plain, sorting]
  },
  range(world, choice, flag, { compare: order = compare, missing }) {
    const from = [undefined, 1, 4, [0, 1], 'k1', null][choice % 6]
    const to = flag ? undefined : [2, 11, 'k3', [1], null][choice % 5]
    const holds = (key, bound, test) =>
      isMissing(bound) || (!(missing && isMissing(key)) && test(order(key, bound)))
    const isInside = ({ key }) => holds(key, from, (side) => side >= 0) && holds(key, to, (side) => side < 0)
    return [(input) => input.range(from, to), (pairs) => pairs.filter(isInside)]
  },
  groupBy(world, choice, flag) {
    const keyOf = (item) => KEYS[choice % KEYS.length](item, world)
    const aggregates = aggregatesIn(world, flag)
    function plain(pairs) {
      const groups = []
      for (const { item } of pairs) {
        const key = keyOf(item)
        const group = groups.find((other) => equals(other.key, key))
        if (group) group.items.push(item)
        else groups.push({ key, items: [item] })
      }
      return sortedBy(groups).map(({ key, items }) => ({ key, item: { key, ...aggregates.plain(items) } }))
    }
    return [(input) => input.groupBy(keyOf, aggregates.live), plain, {}]
  },
}

export const anyChain = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(419), fc.boolean()),
  {
    maxLength: 5,
  },
)

/** The collection after each step of a chain, each with a function that gives what it should hold. */
export function stagesOf(chain, world, source, sourceItems) {
  let collection = source
  let pairs = () => sourceItems().map((item) => ({ item }))
  let sorting
  const stages = [{ collection, expected: sourceItems }]
  for (const [name, choice, flag] of chain) {
    if (name === 'range' && !sorting) continue
    const [onLive, onPlain, sorted] = STEPS[name]({ ...world, source, sourceItems }, choice, flag, sorting)
    sorting = sorted ?? sorting
    const before = pairs
    const after = () => onPlain(before())
    collection = onLive(collection)
    pairs = after
    stages.push({ collection, expected: () => after().map(({ item }) => item) })
  }
  return stages
}
