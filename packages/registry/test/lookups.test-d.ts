// Checked by `tsc`, and never run.
import { type Frozen, type FrozenMap, type FrozenSet, freeze, thaw, tuple } from '@selfsame/records'
import { ValueMap, ValueSet } from '@selfsame/registry'
import { expectTypeOf } from 'vitest'

// A key is looked up in any form that is equal to it.
const seats = new ValueMap<[number, string], boolean>()
expectTypeOf(seats.get(tuple(1, 'a'))).toEqualTypeOf<boolean | undefined>()
seats.has(tuple(1, 'a'))
seats.delete(tuple(1, 'a'))
seats.set(tuple(1, 'a'), true)
new ValueSet<[number, string]>().add(tuple(1, 'a')).has(tuple(1, 'a'))
// @ts-expect-error the parts are in the wrong order
seats.get(tuple('a', 1))

const groups = freeze(new Set([new Set([1])]))
groups.has(new Set([1]))
freeze(new Map([[new Set([1]), 'one']])).get(new Set([1]))
// @ts-expect-error the members are numbers
groups.has(new Set(['a']))

// That changes neither what is inferred from a collection nor what it is assignable to.
expectTypeOf(thaw(groups)).toEqualTypeOf<Set<Set<number>>>()
expectTypeOf<Frozen<typeof groups>>().toEqualTypeOf<FrozenSet<FrozenSet<number>>>()
expectTypeOf(thaw(seats)).toEqualTypeOf<Map<[number, string], boolean>>()
declare function keysOf<K>(map: Map<K, unknown>): K[]
expectTypeOf(keysOf(seats)).toEqualTypeOf<[number, string][]>()
export const wider: ValueMap<unknown[], boolean> = seats
export const widerSet: FrozenSet<object> = groups
export function widen<K extends object>(map: FrozenMap<K, number>): FrozenMap<object, number> {
  return map
}
export class Counting<K> extends ValueMap<K, number> {
  override get(key: K): number {
    return super.get(key) ?? 0
  }
}
