import { ValueMap, family } from '@selfsame/registry'
import { type Case, type Contender, type Suite, contendersFrom, summing, trial } from '../case.ts'
import { sameJson } from '../data/checks.ts'
import { type KeyedMap, cell, keyedMaps } from '../data/maps.ts'
import { copier, parsed, scatter, sumOf, times } from '../data/sequences.ts'
import { registryOf, user } from '../data/users.ts'

export function filling({ keyFor, fill }: KeyedMap, fullCount: number): Contender {
  return ({ size }) => {
    const count = size(fullCount)
    const keyAt = (position: number): ReturnType<typeof keyFor> => keyFor(cell(position))
    const probes = times(200, (turn) => scatter(turn, count))
    return trial({
      operations: count,
      input: () => times(count, keyAt),
      run: fill,
      check: (get) => probes.every((at) => get(keyAt(at)) === at) && get(keyAt(count)) === undefined,
    })
  }
}

function getting({ keyFor, fill }: KeyedMap): Contender {
  return ({ size }) => {
    const count = size(100_000)
    const get = fill(times(count, (position) => keyFor(cell(position))))
    return trial({
      input(turn) {
        const position = scatter(turn, count)
        return { position, key: keyFor(cell(position)) }
      },
      run: ({ key }) => get(key),
      check: (answer, { position }) => answer === position,
    })
  }
}

type Primitive = string | number
type MakeMap = () => Map<Primitive, number>

const primitiveMaps: Record<string, MakeMap> = {
  selfsame: () => new ValueMap<Primitive, number>(),
  'native Map': () => new Map(),
}

function filled(makeMap: MakeMap, keys: readonly Primitive[]): Map<Primitive, number> {
  const map = makeMap()
  for (let at = 0; at < keys.length; at++) map.set(keys[at], at)
  return map
}

function primitiveCases(label: string, keyOf: (position: number) => Primitive): Case[] {
  const setting =
    (makeMap: MakeMap): Contender =>
    ({ size }) =>
      trial({
        operations: size(100_000),
        input: copier<Primitive[]>(times(size(100_000), keyOf)),
        run: (keys) => filled(makeMap, keys),
        check: (map, keys) => map.size === keys.length && keys.every((key, at) => map.get(key) === at),
      })
  const lookingUp =
    (makeMap: MakeMap): Contender =>
    ({ size }) => {
      const keys = parsed(times(size(100_000), keyOf))
      const map = filled(makeMap, keys)
      const positions = times(keys.length, (turn) => scatter(turn, keys.length))
      return summing(
        positions.map((at) => keys[at]),
        (key) => map.get(key)!,
        sumOf(positions),
      )
    }
  return [
    {
      name: `ValueMap set, primitive keys: ${label}`,
      contenders: contendersFrom(primitiveMaps, setting),
    },
    {
      name: `ValueMap get, primitive keys: ${label}`,
      contenders: contendersFrom(primitiveMaps, lookingUp),
    },
  ]
}

type Position = readonly [number, number]
type Family = (position: Position) => { readonly position: Position }

const memberAt: Family = (position) => ({ position })

function findingMembers(makeFamily: () => Family): Contender {
  return ({ size }) => {
    const memberOf = makeFamily()
    const members = times(size(1000), (at) => memberOf([at, 7]))
    const places = times(members.length, (turn) => scatter(turn, members.length))
    return summing(places, (at) => Number(memberOf([at, 7]) === members[at]), places.length)
  }
}

function byJson(): Family {
  const members = new Map<string, ReturnType<Family>>()
  return (position) => {
    const key = JSON.stringify(position)
    return members.get(key) ?? members.set(key, memberAt(position)).get(key)!
  }
}

const familyCase: Case = {
  name: 'family hit: an array',
  contenders: {
    selfsame: findingMembers(() => family(memberAt)),
    'itself, with key': findingMembers(() => family(memberAt, { key: (position) => position })),
    'a Map keyed by JSON': findingMembers(byJson),
  },
}

function writing(fullCount: number): Contender {
  return ({ size }) => {
    const count = size(fullCount)
    const users = registryOf(times(count, (id) => user(id)))
    return trial({
      // A prime stride reaches every entity before it comes back to one, and hardly ever a cached neighbour.
      input: (turn) => user((turn * 7919) % count, 1 + Math.floor(turn / count)),
      run: (next) => users.set(next),
      check: (held, next) =>
        sameJson(held, next) && users.size === count && users.where('email', next.email)[0] === held,
    })
  }
}

export const suite: Suite = {
  title: 'Keyed collections and registries',
  cases: [
    familyCase,
    {
      name: 'ValueMap set, 100,000 {x, y} keys',
      contenders: contendersFrom(keyedMaps, (map) => filling(map, 100_000)),
    },
    {
      name: 'ValueMap get, 100,000 {x, y} keys',
      contenders: contendersFrom(keyedMaps, getting),
    },
    ...primitiveCases('numbers', (position) => position * 7),
    ...primitiveCases('strings', (position) => `customer-${position}`),
    {
      name: 'Registry write, 1,000,000 entities, three indexes',
      contenders: { selfsame: writing(1_000_000), 'itself at 10,000': writing(10_000) },
    },
  ],
}
