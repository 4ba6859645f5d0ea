// A user's library. Its exports have no annotations, so the compiler has to be able to name their types.
import { createCodec } from '@selfsame/codec'
import { valueKey } from '@selfsame/core'
import { difference } from '@selfsame/equality'
import { count, live, mean } from '@selfsame/live'
import { memoize } from '@selfsame/memo'
import { persist } from '@selfsame/persist'
import { field, freeze, mutableRecord, produce, record, replace, toObject, tuple } from '@selfsame/records'
import { BiMap, Registry, ValueMap, ValueSet, family, groupBy } from '@selfsame/registry'
import { computed, createHistory, createSelector, createStore, reactive, stable } from '@selfsame/selectors'

export class Money {
  cents = 0;
  [valueKey]() {
    return [this.cents]
  }
}

export class Point extends record('Point', { x: field<number>(), y: field({ default: 0 }) }) {
  get length() {
    return Math.hypot(this.x, this.y)
  }
}
export class Pixel extends Point {
  get area() {
    return this.x * this.y
  }
}
export class Point3 extends Point.extend('Point3', { z: field<number>() }) {}
export class Line extends record('Line', { ends: field<Point[]>(), tags: field<Set<string>>() }) {}
export class Counter extends mutableRecord('Counter', { count: field({ default: 0 }) }) {}
export const Row = record('Row', ['name', 'age'])
export const point = new Point({ x: 3, y: 4 })
export const moved = replace(point, { x: 6 })
export const plain = toObject(point)
export const row = new Row({ name: 'Ann', age: 30 })

export interface User {
  id: number
  team: string
  tags: string[]
}
export const users = new Registry({
  key: (user: User) => user.id,
  indexes: { team: (user) => user.team, tag: { by: (user) => user.tags, multi: true } },
})
export const liveUsers = reactive(users)
export const team = users.where('team', 'ops')
export const byId = live(users).sortBy((user) => user.id, 'descending')
export const firstPage = byId.slice(0, 50)
export const teams = byId.groupBy((user) => user.team, { size: count(), id: mean((user) => user.id) })
export const names = new ValueMap([[tuple(0, 0), 'origin']])
export const points = new ValueSet([point])
export const more = points.union(new Set(['none']))
export const codes = new BiMap([['a', 1]])
export const groups = groupBy([point], ({ x }) => [x])

export const frozen = freeze({ when: new Date(), prices: new Map([['tea', new Money()]]) })
export const edited = produce(frozen, (draft) => void draft.prices.clear())
export const firstChange = difference(frozen, edited)

export const store = createStore({ user: { name: 'Ann' }, scores: new Map([['a', 1]]) })
export const state = store.get()
export const userName = store.at('user', 'name')
export const initial = family((at: number) => computed(() => userName.get()[at]))
export const selectTeam = createSelector(
  [(all: User[]) => all, (_: User[], name: string) => name],
  (all, name) => all.filter((user) => user.team === name),
)
export const selectIds = stable((all: User[]) => all.map(({ id }) => id))

export const search = memoize((query: { page: number }) => [query.page])
export const first = memoize(<T>(items: T[]) => items[0])
export const codec = createCodec({ types: [Point] })

export const history = createHistory([store, users])
const storage = { getItem: () => null, setItem() {}, removeItem() {} }
export const saved = persist(store, { key: 'state', storage, codec })
