// Uses the library. Each expected error shows that a type has survived, and has not become `any`.
import { checkLaws } from '@selfsame/equality/testing'
import { FrozenMap, FrozenSet } from '@selfsame/records'
import * as library from './library.js'

const { Pixel, Point3, codes, frozen, names, point, points, search, selectTeam, userName, users } = library

export const set: Set<library.Point> = points
export const map: Map<readonly [number, number], string> = names
export const pairs: Map<string, number> = codes
export const readonlySet: ReadonlySet<number> = new FrozenSet([1])
export const readonlyMap: ReadonlyMap<string, number> = new FrozenMap([['a', 1]])
export const sum: number = Pixel.of(1, 2).area + new Point3({ x: 1, z: 2 }).length + search.stats().hits
export const letter: string | undefined = library.first(['a'])
checkLaws([new library.Money()])

// @ts-expect-error A field is read-only.
point.x = 1
// @ts-expect-error The added field is required.
export const flat = new Point3({ x: 1 })
// @ts-expect-error Frozen data is read-only.
frozen.when = new Date()
// @ts-expect-error There is no such index.
users.where('email', 'ann@example.com')
// @ts-expect-error The path holds a string.
userName.set(1)
// @ts-expect-error The extra argument is a string.
selectTeam([], 1)
// @ts-expect-error A memoised function keeps its type.
search({ page: '1' })
