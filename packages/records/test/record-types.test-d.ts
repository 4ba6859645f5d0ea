// Checked by `tsc`, and never run. The exports have no annotations, so that their declarations must be written.
import {
  type AnyRecord,
  type FrozenSet,
  type HasFields,
  type RecordFields,
  type RecordPatch,
  assign,
  castDraft,
  field,
  fieldsOf,
  freeze,
  mutableRecord,
  produce,
  record,
  replace,
  toObject,
  toTuple,
} from '@selfsame/records'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

// Pairs are typed by position.
export class Stop extends record('Stop', [
  ['code', field<string>()],
  ['gate', field({ default: 1 })],
  ['tags', field<string[]>()],
  ['late', field({ default: false })],
]) {
  moved(gate: number): Stop {
    return replace(this, { gate })
  }
}
export const stop = Stop.of('SFO', undefined, [])
expectTypeOf(stop).toEqualTypeOf<Stop>()
expectTypeOf(stop[0]).toEqualTypeOf<string>()
expectTypeOf(stop.gate).toEqualTypeOf<number>()
expectTypeOf(toTuple(stop)).toEqualTypeOf<readonly [string, number, readonly string[], boolean]>()
expectTypeOf(toObject(stop)).toEqualTypeOf<{
  code: string
  gate: number
  tags: readonly string[]
  late: boolean
}>()
expectTypeOf(Stop.fromRow([], [], { ignoreExtra: true })).toEqualTypeOf<Stop>()
expectTypeOf(produce(stop, (draft) => void (draft[1] = 2))).toEqualTypeOf<Stop>()
void new Stop({ code: 'SFO', tags: [] })
fieldsOf(Stop)
// @ts-expect-error the values are in the wrong order
Stop.of(1, 'SFO', [])
// @ts-expect-error tags is missing
Stop.of('SFO', 1)
// @ts-expect-error there are four fields
Stop.of('SFO', 1, [], true, 5)
// @ts-expect-error there is no fifth position
void stop[4]
// @ts-expect-error positions are read-only
stop[0] = 'JFK'

export class Layover extends Stop.extend('Layover', [['minutes', field<number>()]]) {}
expectTypeOf(toTuple(Layover.of('SFO', 1, [], false, 40))[4]).toEqualTypeOf<number>()
expectTypeOf<Layover>().toExtend<Stop>()

export const Cursor = mutableRecord('Cursor', [['x', field<number>()]])
Cursor.of(1)[0] = 2
// @ts-expect-error x is a number
Cursor.of(1)[0] = 'two'

export const Named = record('Named', ['a', 'b'])
export const Renamed = record(
  'Renamed',
  [
    ['id', field<number>()],
    ['id', field<string>()],
  ],
  { rename: true },
)
expectTypeOf(toObject(Renamed.of(1, 'a'))).toEqualTypeOf<{ id: number; _1: string }>()
expectTypeOf(record('Row', ['a', 'a'], { rename: true }).of(1, 2)._1).toBeUnknown()
declare const header: string[]
const columns = header.map((name) => [name, field<number>()] as const)
expectTypeOf(record('Row', columns, { rename: true }).fromRow([]).anything).toEqualTypeOf<number>()

// A schema is a field, and one with a default of its own may be left out, whatever it accepts.
export const Settings = record('Settings', {
  name: field(z.string().transform((text) => text.length)),
  port: field(z.coerce.number()),
  retries: field({ parse: z.coerce.number().default(3) }),
  delay: field(z.coerce.number().default(0)),
  level: field(v.optional(v.pipe(v.unknown(), v.transform(Number)), 1)),
})
expectTypeOf(toObject(new Settings({ name: 'a', port: '80' }))).toEqualTypeOf<{
  name: number
  port: number
  retries: number
  delay: number
  level: number
}>()
// @ts-expect-error port has no default
void new Settings({ name: 'a' })

// A record that has a list goes into a draft's list as it is.
export class Issue extends record('Issue', { labels: field<string[]>() }) {}
declare const issue: Issue
produce(freeze({ issues: [issue] }), (draft) => {
  draft.issues.push(issue, draft.issues[0])
  draft.issues.unshift(issue)
  draft.issues.splice(0, 1, issue)[0].labels.push('bug')
  draft.issues = draft.issues.filter(({ labels }) => labels.length)
  draft.issues = castDraft([issue])
  draft.issues[0] = castDraft(issue)
  // @ts-expect-error only an Issue is accepted
  draft.issues.push(stop)
})
export const draftedIssues = castDraft([issue])

const Tagged = mutableRecord('Tagged', { tags: field<Set<string>>() })
expectTypeOf(assign(Tagged.of(new Set()), { tags: new Set(['a']) }).tags).toEqualTypeOf<FrozenSet<string>>()

// Generic code.
export const plain = <R extends AnyRecord>(value: R) => toObject(value)
export const listed = <R extends AnyRecord>(value: R) => toTuple(value)
export const counted = <R extends AnyRecord>(value: R): readonly unknown[] => toTuple(value)
export const texts = <R extends AnyRecord>(value: R) => toTuple(value).map((part) => String(part))
export const patched = <R extends AnyRecord, F>(value: R & HasFields<F>, patch: RecordPatch<F>) =>
  replace<R, F>(value, patch)
export const entity = <F extends RecordFields>(fields: F) => record('Entity', fields)
expectTypeOf([issue].map(toTuple)).toEqualTypeOf<(readonly (readonly string[])[])[]>()
