import { type Contender, type Suite, contendersFrom, trial } from '../case.ts'
import { sameJson } from '../data/checks.ts'
import { keyedMaps } from '../data/maps.ts'
import { type MakePoint, type Position, pointMakers } from '../data/points.ts'
import { copier, times } from '../data/sequences.ts'
import { type User, registryOf, user } from '../data/users.ts'
import { WEIGHINGS } from '../measure/weigh.ts'
import { within } from '../targets.ts'
import { filling } from './registry.ts'

function holdingRecords(make: MakePoint): Contender {
  return ({ size }) => {
    const count = size(100_000)
    // Made beforehand, so that a record is not charged for its place in the list.
    const lists = times(WEIGHINGS, () => times<Position | null>(count, () => null))
    return trial({
      operations: count,
      input: (turn) => lists[turn],
      run(points) {
        for (let at = 0; at < count; at++) points[at] = make(at, 1, 2)
        return points
      },
      check: (points) => points.every((point, at) => point!.x === at && point!.y === 1 && point!.z === 2),
    })
  }
}

/** Holds users under the three indexes, and gives the way to ask for one team. */
type Indexer = (users: User[]) => (team: string) => Iterable<unknown>

export const withRegistry: Indexer = (users) => {
  const registry = registryOf(users)
  return (team) => registry.where('team', team)
}

/** What one would write without a library: nothing is frozen, and an index key must be a primitive. */
const withNativeMaps: Indexer = (users) => {
  const tables = {
    id: new Map<number, User>(),
    email: new Map<string, User>(),
    team: new Map<string, Set<User>>(),
    tag: new Map<string, Set<User>>(),
  }
  for (const each of users) {
    tables.id.set(each.id, each)
    tables.email.set(each.email, each)
    tables.team.set(each.team, (tables.team.get(each.team) ?? new Set<User>()).add(each))
    for (const tag of each.tags) tables.tag.set(tag, (tables.tag.get(tag) ?? new Set<User>()).add(each))
  }
  return (team) => tables.team.get(team)!
}

export function loading(index: Indexer, fullCount: number): Contender {
  return ({ size }) => {
    const count = size(fullCount)
    const fresh = copier(times(count, (id) => user(id)))
    const firstTeam = fresh().filter(({ team }) => team === 'team0')
    return trial({
      operations: count,
      input: fresh,
      run: index,
      check: (membersOf) => sameJson([...membersOf('team0')], firstTeam),
    })
  }
}

export const suite: Suite = {
  title: 'Memory',
  cases: [
    {
      name: 'bytes per three-field record',
      measures: ['memory'],
      contenders: contendersFrom(pointMakers, holdingRecords),
    },
    {
      name: 'bytes per ValueMap entry, with its {x, y} key',
      measures: ['memory'],
      contenders: contendersFrom(keyedMaps, (map) => filling(map, 100_000)),
    },
    {
      name: 'bytes per Registry entity, with its data and three indexes',
      measures: ['memory'],
      contenders: {
        selfsame: loading(withRegistry, 20_000),
        'native Maps and Sets': loading(withNativeMaps, 20_000),
      },
      targets: [within(2, 'native Maps and Sets')],
    },
  ],
}
