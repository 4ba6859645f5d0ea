import { checkFunction, checkOptions, invalidArgument } from '@selfsame/core/internal/checks'
import { type Frozen, freeze } from '@selfsame/records'
import { snapshot } from '@selfsame/records/internal'
import { Aggregator, type Tally } from './aggregator.ts'
import { ExactMean, ExactSum } from './exact-sum.ts'
import { type Candidate, Extreme } from './extreme.ts'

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

function ignore(): void {}

/** The number of items. */
export function count(): Aggregate<unknown, number> {
  const tally: Tally = { add: ignore, remove: ignore, result: (size) => size }
  return asAggregate(new Aggregator(ignore, () => tally))
}

function summing<T>(name: string, valueOf: (item: T) => number, start: () => Tally): Aggregator {
  checkFunction(`${name}'s argument`, valueOf)
  return new Aggregator((item) => {
    const value = valueOf(item as T)
    if (typeof value !== 'number')
      throw invalidArgument(`The result of ${name}'s callback`, 'a number', value)
    return value
  }, start)
}

/** The exact sum of a number for each item, rounded once. It is 0 for no items. */
export function sum<T>(valueOf: (item: T) => number): Aggregate<T, number> {
  return asAggregate(summing('sum', valueOf, () => new ExactSum()))
}

/** The exact sum divided by the number of items, or `undefined` for none. */
export function mean<T>(valueOf: (item: T) => number): Aggregate<T, number | undefined> {
  return asAggregate(summing('mean', valueOf, () => new ExactMean()))
}

function extreme<T>(name: string, valueOf: (item: T) => unknown, direction: number): Aggregator {
  checkFunction(`${name}'s argument`, valueOf)
  return new Aggregator(
    (item): Candidate => ({ value: snapshot(valueOf(item as T)), place: 0 }),
    () => new Extreme(direction),
  )
}

/** The least of a value for each item, in the order of `compare`, or `undefined` for no items. */
export function min<T, Value>(valueOf: (item: T) => Value): Aggregate<T, Frozen<Value> | undefined> {
  return asAggregate(extreme('min', valueOf, 1))
}

/** The greatest of a value for each item, in the order of `compare`, or `undefined` for no items. */
export function max<T, Value>(valueOf: (item: T) => Value): Aggregate<T, Frozen<Value> | undefined> {
  return asAggregate(extreme('max', valueOf, -1))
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
  readonly initial: State | (() => State)
  readonly add: (state: State, item: T) => State
  readonly remove: (state: State, item: T) => State
  /** What to show for a state. The default is the state itself. */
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
      add(item: T) {
        state = add(state, item)
      },
      remove(item: T) {
        state = remove(state, item)
      },
      result: () => result(state),
    }
  }

  return asAggregate(new Aggregator((item) => item, start, true))
}
