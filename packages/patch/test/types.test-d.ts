import { type JsonPatch, type Patch, applyPatch, diff, merge, toJsonPatch } from '@selfsame/patch'
import { type Frozen, freeze } from '@selfsame/records'
import type { Patch as ImmerPatch } from 'immer'
import type { Operation } from 'rfc6902'
import { expectTypeOf } from 'vitest'

interface State {
  rows: { code: string }[]
}
declare const state: State
declare const foreign: ImmerPatch[] | Operation[]
const frozen = freeze(state)

expectTypeOf(diff(state, frozen, { key: (row: { code: string }) => row.code })).toEqualTypeOf<Patch[]>()
expectTypeOf(applyPatch(state, diff(state, state))).toEqualTypeOf<Frozen<State>>()
expectTypeOf(applyPatch(frozen, foreign)).toEqualTypeOf<Frozen<State>>()
expectTypeOf(merge(frozen, state, frozen)).toEqualTypeOf<Frozen<State>>()
expectTypeOf(toJsonPatch(diff(state, state))).toEqualTypeOf<JsonPatch[]>()
expectTypeOf<JsonPatch>().toExtend<Operation>()

// @ts-expect-error The three are versions of one value.
merge(state, state, 1)
// @ts-expect-error A patch has a path.
applyPatch(state, [{ op: 'remove' }])
