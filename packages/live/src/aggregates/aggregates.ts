import { checkFunction, checkOptions, invalidArgument } from '@selfsame/core/internal/checks'
import { type Frozen, freeze } from '@selfsame/records'
import { refreeze, snapshot } from '@selfsame/records/internal'
import { refusingComparator } from '../order/comparator.ts'
import type { Entry } from '../flow/entry.ts'
import { checkedCompare, compareKeys, isMissing, keptKey } from '../order/keys.ts'
import { Aggregator, COUNT, type Tally } from './aggregator.ts'
import { ExactMean, ExactSum } from './exact-sum.ts'
import { type Candidate, Extreme } from './extreme.ts'
import { Listing } from './listing.ts'

declare const types: unique symbol

/** A way to reduce items of type `T` to a `Result`, for `groupBy` and `summarize`. One can be used many times. */
export interface Aggregate<in T, out Result> {
  /** Exists only as a type. */
  readonly [types]: (item: T) => Result
}

/** Hides what an aggregate is made of. */
function asAggregate<T, Result>(aggregator: Aggregator): Aggregate<T, Result> {
  return aggregator as object as Aggregate<T, Result>
}

/** The number of items. */
export function count(): Aggregate<unknown, number> {
  return asAggregate(COUNT)
}

function summing<T>(name: string, valueOf: (item: T) => unknown, start: () => Tally): Aggregator {
  checkFunction(`${name}'s argument`, valueOf)
  return new Aggregator(({ item }) => {
    const value = valueOf(item as T) ?? undefined
    if (typeof value === 'number' || value === undefined) return value
    throw invalidArgument(`The result of ${name}'s callback`, 'a number', value)
  }, start)
}

/**
 * The exact sum of a number for each item, rounded once, so it never drifts. It skips `null` and `undefined`, and
 * is 0 for no numbers.
 */
export function sum<T>(valueOf: (item: T) => number | null | undefined): Aggregate<T, number> {
  return asAggregate(summing('sum', valueOf, () => new ExactSum()))
}

/** The exact sum divided by how many numbers it has, or `undefined` for none. It skips `null` and `undefined`. */
export function mean<T>(valueOf: (item: T) => number | null | undefined): Aggregate<T, number | undefined> {
  return asAggregate(summing('mean', valueOf, () => new ExactMean()))
}

type ExtremeOptions<Value> = {
  /** Orders two values, as for an array's `sort`. The default is the `compare` of `@selfsame/equality`. */
  readonly compare?: ((left: Value, right: Value) => number) | undefined
  /** With `'skip'`, `null` and `undefined` are left out. By default they are below every other value. */
  readonly missing?: 'skip' | undefined
}

type Skipping<Value> = ExtremeOptions<Value> & { readonly missing: 'skip' }

function extreme(
  name: string,
  valueOf: (item: never) => unknown,
  options: unknown,
  direction: number,
): Aggregator {
  checkFunction(`${name}'s argument`, valueOf)
  checkOptions(name, options, ['compare', 'missing'])
  const { compare: given, missing } = options as ExtremeOptions<unknown>
  const compare = checkedCompare(name, given)
  if (missing !== undefined && missing !== 'skip')
    throw invalidArgument(`${name}'s missing`, '"skip"', missing)
  const read = refusingComparator(name, valueOf as (item: unknown) => unknown)
  return new Aggregator(
    ({ item }): Candidate | undefined => {
      const value = read(item)
      if (missing && isMissing(value)) return undefined
      return { value: compare ? snapshot(value) : keptKey(name, value), place: 0 }
    },
    () => new Extreme(direction, compare ?? compareKeys),
  )
}

/** The least of a value for each item, leaving out `null` and `undefined`. It is `undefined` if there is none. */
export function min<T, Value>(
  valueOf: (item: T) => Value | null | undefined,
  options: Skipping<Value>,
): Aggregate<T, Frozen<Value> | undefined>
/** The least of a value for each item, in the order of `compare`, or `undefined` for no items. */
export function min<T, Value>(
  valueOf: (item: T) => Value,
  options?: ExtremeOptions<Value>,
): Aggregate<T, Frozen<Value> | undefined>
export function min(valueOf: (item: never) => unknown, options: unknown = {}): Aggregate<never, unknown> {
  return asAggregate(extreme('min', valueOf, options, 1))
}

/** The greatest of a value for each item, leaving out `null` and `undefined`. It is `undefined` if there is none. */
export function max<T, Value>(
  valueOf: (item: T) => Value | null | undefined,
  options: Skipping<Value>,
): Aggregate<T, Frozen<Value> | undefined>
/** The greatest of a value for each item, in the order of `compare`, or `undefined` for no items. */
export function max<T, Value>(
  valueOf: (item: T) => Value,
  options?: ExtremeOptions<Value>,
): Aggregate<T, Frozen<Value> | undefined>
export function max(valueOf: (item: never) => unknown, options: unknown = {}): Aggregate<never, unknown> {
  return asAggregate(extreme('max', valueOf, options, -1))
}

/**
 * A frozen array of the items, or of the first `limit` of them, in the order of their collection. After a change it
 * costs its own length plus log n.
 *
 * @example
 * ```ts
 * const flights = new Registry({ key: (flight: { id: number; origin: string; delay: number }) => flight.id })
 * const worst = live(flights)
 *   .sortBy((flight) => flight.delay, 'descending')
 *   .groupBy((flight) => flight.origin, { top: list(3) })
 * flights.add({ id: 1, origin: 'SFO', delay: 5 })
 * flights.add({ id: 2, origin: 'SFO', delay: 40 })
 * worst.get()[0].top.map((flight) => flight.id) // => [2, 1]
 * ```
 */
export function list<T>(limit: number = Infinity): Aggregate<T, readonly T[]> {
  if (typeof limit !== 'number' || limit < 0 || Math.trunc(limit) !== limit) {
    throw invalidArgument("list's limit", 'a whole number that is not negative', limit)
  }
  return asAggregate(
    new Aggregator(
      (entry) => entry,
      (order) => new Listing(order, limit),
      'position',
    ),
  )
}

/**
 * An aggregate of your own. Items are added and removed in any order, so `remove` must undo `add` whatever came
 * between. Both return the next state. To change a state in place, give `initial` as a function that makes one.
 *
 * @example
 * ```ts
 * const late = aggregate({
 *   initial: 0,
 *   add: (total, flight: { delay: number }) => total + Number(flight.delay > 15),
 *   remove: (total, flight) => total - Number(flight.delay > 15),
 * })
 * ```
 */
export function aggregate<T, State, Result = State>(definition: {
  /** The state for no items, which is frozen; or a function that makes one for each group. */
  readonly initial: State | (() => State)
  readonly add: (state: State, item: T) => State
  readonly remove: (state: State, item: T) => State
  /** What to show for a state, which is frozen as a copy. The default is the state itself. */
  readonly result?: (state: State) => Result
}): Aggregate<T, Frozen<Result>> {
  checkOptions('aggregate', definition, ['initial', 'add', 'remove', 'result'])
  const { add, remove, result = (state: State): unknown => state } = definition
  checkFunction("aggregate's add", add)
  checkFunction("aggregate's remove", remove)
  checkFunction("aggregate's result", result)
  // Every group starts from this one value, so none may change it.
  const initial: unknown = freeze(definition.initial)

  function start(): Tally {
    let state = (typeof initial === 'function' ? (initial as () => unknown)() : initial) as State
    return {
      add({ item }: Entry) {
        state = add(state, item as T)
      },
      remove({ item }: Entry) {
        state = remove(state, item as T)
      },
      result: (previous) => refreeze(previous, result(state)),
    }
  }

  return asAggregate(new Aggregator((entry) => entry, start, 'item'))
}
