import { Record as PolyfillRecord, Tuple as PolyfillTuple } from '@bloomberg/record-tuple-polyfill'
import { hash } from '@selfsame/equality'
import { freeze, intern, produce, tuple } from '@selfsame/records'
import { freeze as immerFreeze, produce as immerProduce } from 'immer'
import { Record as RecordTupleRecord, Tuple as RecordTupleTuple } from 'record-tuple'
import { type Case, type Contender, type Suite, contendersFrom, trial } from '../case.ts'
import { type Flight, flights } from '../data/documents.ts'
import { type MakePoint, pointMakers } from '../data/points.ts'
import { parsed, scatter, sumOf, times } from '../data/sequences.ts'

function creating(make: MakePoint): Contender {
  return ({ size }) => {
    const count = size(1000)
    // Copied for each call, so that the list has its full length from the start.
    const blank = times<ReturnType<MakePoint> | null>(count, () => null)
    return trial({
      operations: count,
      input: () => blank.slice(),
      run(points) {
        for (let at = 0; at < count; at++) points[at] = make(at, at + 1, 7)
        return points
      },
      check: (points) =>
        points.length === count &&
        points.every((point, at) => point!.x === at && point!.y === at + 1 && point!.z === 7),
    })
  }
}

function reading(make: MakePoint): Contender {
  return ({ size }) => {
    const count = size(1000)
    const all = times(count, (at) => make(at, 2 * at, 1))
    const sum = sumOf(times(count, (at) => 3 * at + 1))
    return trial({
      operations: 3 * count,
      input: () => all,
      run(points) {
        let total = 0
        for (let at = 0; at < points.length; at++) {
          const point = points[at]
          total += point.x + point.y + point.z
        }
        return total
      },
      check: (total) => total === sum,
    })
  }
}

type Items = [id: number, page: number, name: string]
type Fields = { id: number; page: number; name: string }

const itemsOf = (id: number): Items => parsed([id, id % 10, `name${id % 100}`])
const fieldsOf = (id: number): Fields => parsed({ id, page: id % 10, name: `name${id % 100}` })

type Interner<Value> = (value: Value) => object

const tupleInterners: Record<string, Interner<Items>> = {
  selfsame: (items) => tuple(items[0], items[1], items[2]),
  'record-tuple': (items) => RecordTupleTuple(items[0], items[1], items[2]),
  'record-tuple-polyfill': (items) => PolyfillTuple(items[0], items[1], items[2]),
}

const recordInterners: Record<string, Interner<Fields>> = {
  selfsame: intern,
  'record-tuple': RecordTupleRecord,
  'record-tuple-polyfill': PolyfillRecord,
}

function hasFields(answer: object, value: object): boolean {
  return Object.entries(value).every(([key, part]) => Reflect.get(answer, key) === part)
}

function internHits<Value extends object>(
  valueOf: (id: number) => Value,
  canonical: Interner<Value>,
): Contender {
  return ({ size }) => {
    const held = times(size(1000), (id) => canonical(valueOf(id)))
    return trial({
      input(turn) {
        const id = scatter(turn, held.length)
        return { id, value: valueOf(id) }
      },
      run: ({ value }) => canonical(value),
      check: (answer, { id, value }) => answer === held[id] && hasFields(answer, value),
    })
  }
}

function internMisses<Value extends object>(
  valueOf: (id: number) => Value,
  canonical: Interner<Value>,
): Contender {
  return () =>
    trial({
      isWeak: true,
      input: valueOf,
      run: canonical,
      check: (answer, value) => answer === canonical(parsed(value)) && hasFields(answer, value),
    })
}

function internCases<Value extends object>(
  label: string,
  valueOf: (id: number) => Value,
  interners: Record<string, Interner<Value>>,
): Case[] {
  return Object.entries({ hit: internHits, miss: internMisses }).map(([outcome, interning]) => ({
    name: `intern, ${outcome}: ${label}`,
    contenders: contendersFrom(interners, (canonical) => interning(valueOf, canonical)),
  }))
}

type Rows = readonly Readonly<Flight>[]

/** A recipe that adds a minute of delay to one row. */
export function delay(at: number): (draft: Flight[]) => void {
  return (draft) => {
    draft[at].delay++
  }
}

/** Whether `next` is frozen, and is `base` with one more minute of delay in one row. */
export function isDelayed(next: Rows, base: Rows, at: number): boolean {
  return (
    Object.isFrozen(next) &&
    next.length === base.length &&
    next.every((row, index) => (index === at ? row.delay === base[at].delay + 1 : row === base[index]))
  )
}

export function producing(fullCount: number): Contender {
  return (context) => {
    const base = freeze(flights(context, context.size(fullCount)))
    // The state before an update has been hashed already, as it has when it is a memoised function's argument.
    hash(base)
    return trial({
      input: (turn) => scatter(turn, base.length),
      run(at) {
        const next = produce(base, delay(at))
        return { next, code: hash(next) }
      },
      check: ({ next, code }, at) =>
        isDelayed(next, base, at) && code === hash(next.map((row) => ({ ...row }))),
    })
  }
}

const producingWithImmer: Contender = (context) => {
  const base = immerFreeze(flights(context, context.size(10_000)), true)
  return trial({
    input: (turn) => scatter(turn, base.length),
    run: (at) => immerProduce(base, delay(at)),
    check: (next, at) => isDelayed(next, base, at),
  })
}

export const suite: Suite = {
  title: 'Records, interning and drafts',
  cases: [
    {
      name: 'create a three-field record',
      contenders: contendersFrom(pointMakers, creating),
    },
    {
      name: "read a record's field",
      contenders: contendersFrom(pointMakers, reading),
    },
    ...internCases('tuple', itemsOf, tupleInterners),
    ...internCases('record', fieldsOf, recordInterners),
    {
      name: 'produce 1 of 10,000 rows, then hash',
      contenders: { selfsame: producing(10_000), 'immer (no hash)': producingWithImmer },
    },
  ],
}
