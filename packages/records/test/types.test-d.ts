// Checked by `tsc`, and never run.
import { valueKey } from '@selfsame/core'
import {
  type Frozen,
  type FrozenMap,
  type FrozenSet,
  assign,
  castDraft,
  field,
  fieldsOf,
  freeze,
  mutableRecord,
  produce,
  readonlyView,
  record,
  replace,
  thaw,
  toObject,
  tuple,
} from '@selfsame/records'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

export class Point extends record('Point', {
  x: field<number>({ doc: 'metres east' }),
  y: field({ default: 0 }),
}) {
  get length(): number {
    return Math.hypot(this.x, this.y)
  }
}
const point = new Point({ x: 3 })

// Fields, and inputs with defaults.
expectTypeOf(point.y).toEqualTypeOf<number>()
expectTypeOf([...point]).toEqualTypeOf<number[]>()
expectTypeOf(toObject(point)).toEqualTypeOf<{ x: number; y: number }>()
expectTypeOf(fieldsOf(Point)[0].doc).toEqualTypeOf<string | undefined>()
// @ts-expect-error x is missing
void new Point({ y: 1 })
// @ts-expect-error there is no z
void new Point({ x: 1, z: 1 })
// @ts-expect-error fields are read-only
point.x = 1

// Every way to make one keeps the subclass.
expectTypeOf(Point.of(1, 2)).toEqualTypeOf<Point>()
expectTypeOf(Point.fromRow([1], ['x'])).toEqualTypeOf<Point>()
expectTypeOf(replace(point, { x: 6 })).toEqualTypeOf<Point>()
expectTypeOf(produce(point, (draft) => void (draft.x = draft.length))).toEqualTypeOf<Point>()
expectTypeOf(freeze({ point }).point).toEqualTypeOf<Point>()
// @ts-expect-error there is no z
replace(point, { z: 1 })
// @ts-expect-error no field is a string
Point.of('1')
// @ts-expect-error only a mutable record can be assigned to
assign(point, { x: 1 })

// An extension has the old fields and methods, and the new fields.
export class Point3 extends Point.extend('Point3', { z: field<number>() }) {}
expectTypeOf(replace(new Point3({ x: 1, z: 2 }), { z: 3 }).length).toEqualTypeOf<number>()
expectTypeOf<Point3>().toExtend<Point>()
// @ts-expect-error z is missing
void new Point3({ x: 1 })

// Two types with the same fields are different types.
const Size = record('Size', { x: field<number>(), y: field({ default: 0 }) })
expectTypeOf(point).not.toExtend<InstanceType<typeof Size>>()

// A schema or function gives the input and output types.
const Order = record('Order', {
  count: field({ parse: z.string().transform(Number) }),
  tags: field({ parse: v.array(v.string()), default: [] }),
  note: field({ parse: z.string().optional() }),
  at: field({ parse: (text: string) => new Date(text), defaultFactory: () => '2020-01-01' }),
  sizes: field<Set<number>>({ default: new Set() }),
})
const order = new Order({ count: '2' })
expectTypeOf(toObject(order)).toEqualTypeOf<{
  count: number
  tags: readonly string[]
  note: string | undefined
  at: Date
  sizes: FrozenSet<number>
}>()
replace(order, { count: '3', tags: order.tags, sizes: order.sizes })
// @ts-expect-error the input is a string
replace(order, { count: 3 })

// Names known only at run time.
declare const header: string[]
expectTypeOf(record('Row', ['name', 'age']).of('Ann', 3).name).toEqualTypeOf<unknown>()
expectTypeOf(record('Row', header).fromRow([]).anything).toEqualTypeOf<unknown>()

const cursor = mutableRecord('Cursor', { x: field<number>() }).of(1)
cursor.x *= 10
expectTypeOf(assign(cursor, { x: 1 })).toEqualTypeOf(cursor)
// @ts-expect-error the frozen copy is read-only
freeze(cursor).x = 1
thaw(freeze(cursor)).x = 1

// Frozen data.
class Id {
  value = 1;
  [valueKey](): number {
    return this.value
  }
}
class Service {
  #calls = 0
  call(): number {
    return this.#calls++
  }
}
interface State {
  rows: { tags: string[] }[]
  pair: [number, string]
  index: Map<[number, number], { n: number }>
  kept: [Date, Id, Service, () => void, unknown]
}
declare const state: Frozen<State>
expectTypeOf(state.rows).toEqualTypeOf<readonly { readonly tags: readonly string[] }[]>()
expectTypeOf(state.pair).toEqualTypeOf<readonly [number, string]>()
expectTypeOf(state.index).toEqualTypeOf<FrozenMap<readonly [number, number], { readonly n: number }>>()
expectTypeOf(state.index).toExtend<ReadonlyMap<unknown, unknown>>()
expectTypeOf(state.kept).toEqualTypeOf<readonly [Date, Id, Service, () => void, unknown]>()
expectTypeOf(thaw(state)).toEqualTypeOf<State>()
expectTypeOf(tuple(1, 'a')).toEqualTypeOf<readonly [number, string]>()
// @ts-expect-error a frozen map cannot be set
state.index.set([1, 1], { n: 1 })
// @ts-expect-error a view is read-only at every depth
readonlyView(thaw(state)).rows[0].tags.push('a')

const next: Frozen<State> = produce(state, (draft) => {
  draft.rows[0].tags.push('a')
  draft.index.set([1, 1], { n: 1 })
})
expectTypeOf(produce(next, () => state)).toExtend<Frozen<State>>()

type Json = string | number | Json[] | { [key: string]: Json }
declare const json: Json
expectTypeOf(
  [freeze(json), thaw(freeze(json)), readonlyView(json), produce(json, () => json)][0],
).not.toBeAny()

// Methods can copy `this`, and be overridden after `extend`; records with lists go into drafts with a cast.
export class Post extends record('Post', { tags: field<string[]>() }) {
  tagged(tag: string): Post {
    return replace(this, { tags: [...this.tags, tag] })
  }
}
export class Reply extends Post.extend('Reply', { to: field<number>() }) {
  override tagged(tag: string): this {
    return replace(this, { tags: [tag], to: 0 })
  }
}
produce(freeze([Post.of([])]), (draft) => {
  draft[0].tags.push('a')
  draft.push(castDraft(Post.of(['b'])))
})
produce(freeze([point]), (draft) => void draft.push(replace(draft[0], { x: 1 }), point))
// @ts-expect-error no field has a default, so none can be skipped
Post.of(undefined)

// These are exported so that their declarations must be written too.
export const viewed = readonlyView({ point, cursor })
export const thawed = thaw(freeze(cursor))
export const drafted = castDraft(point)
