import type { memoize } from '@selfsame/memo'

type InputSelector<State = never> = (state: State, ...args: never[]) => unknown

type Combiner<Inputs extends readonly InputSelector[], Result> = (
  ...inputs: {
    -readonly [K in keyof Inputs]: Inputs[K] extends (...args: never[]) => infer Input ? Input : never
  }
) => Result

/** Two parameter lists as one that satisfies both. */
type Both<A extends unknown[], B extends unknown[]> = keyof A extends keyof B
  ? { [K in keyof B]: K extends keyof A ? A[K] & B[K] : B[K] }
  : { [K in keyof A]: K extends keyof B ? A[K] & B[K] : A[K] }

type ParametersOf<Inputs> = Inputs extends readonly [(...args: infer First) => unknown, ...infer Rest]
  ? Both<First, ParametersOf<Rest>>
  : Inputs extends readonly []
    ? []
    : Inputs extends readonly ((...args: infer Each) => unknown)[]
      ? Each
      : never

/** A function that takes what all of `Inputs` take. */
type SelectorFrom<Inputs, Result> =
  ParametersOf<Inputs> extends infer Args extends unknown[] ? (...args: Args) => Result : never

/** The options of `createSelector`. */
export interface SelectorOptions {
  /** How many lists of extra arguments to remember. The default is 1,000. */
  readonly maxSize?: number | undefined
  /** reselect's option. It is accepted, and has no effect. */
  readonly memoize?: unknown
  /** reselect's option. It is accepted, and has no effect. */
  readonly memoizeOptions?: unknown
  /** reselect's option. It is accepted, and has no effect. */
  readonly argsMemoize?: unknown
  /** reselect's option. It is accepted, and has no effect. */
  readonly argsMemoizeOptions?: unknown
  /** reselect's option. It is accepted, and has no effect. */
  readonly devModeChecks?: unknown
}

/** The properties of a selector, named as in reselect. */
export interface SelectorFields<Inputs extends readonly InputSelector[], Result> {
  /** The input selectors. */
  readonly dependencies: Inputs
  /** The combiner, as it was given. */
  readonly resultFunc: Combiner<Inputs, Result>
  /** The combiner, with a cache of its last inputs. */
  readonly memoizedResultFunc: Combiner<Inputs, Result> & { clearCache(this: void): void }
  /** The result of the last call that ran the input selectors, other than on a draft. It is `undefined` before the first. */
  lastResult(this: void): Result
  /** How often the combiner has run. */
  recomputations(this: void): number
  /** Sets `recomputations()` to 0. */
  resetRecomputations(this: void): void
  /** How often the input selectors have run. */
  dependencyRecomputations(this: void): number
  /** Sets `dependencyRecomputations()` to 0. */
  resetDependencyRecomputations(this: void): void
  /** Drops every cached result. */
  clearCache(this: void): void
  /** Selfsame's `memoize`, whatever the options say. Redux Toolkit's types ask for this property. */
  readonly memoize: typeof memoize
  /** Selfsame's `memoize`, whatever the options say. Redux Toolkit's types ask for this property. */
  readonly argsMemoize: typeof memoize
}

type Selector<Inputs extends readonly InputSelector[], Result> = SelectorFrom<Inputs, Result> &
  SelectorFields<Inputs, Result>

/** `createSelector`, for input selectors that take a `State`. */
export interface CreateSelector<State = never> {
  <const Inputs extends readonly InputSelector<State>[], Result>(
    inputs: Inputs,
    combine: Combiner<Inputs, Result>,
    options?: SelectorOptions,
  ): Selector<Inputs, Result>
  <Inputs extends readonly InputSelector<State>[], Result>(
    ...inputsAndCombine: [...inputs: Inputs, combine: Combiner<Inputs, Result>]
  ): Selector<Inputs, Result>
  <Inputs extends readonly InputSelector<State>[], Result>(
    ...inputsCombineAndOptions: [
      ...inputs: Inputs,
      combine: Combiner<Inputs, Result>,
      options: SelectorOptions,
    ]
  ): Selector<Inputs, Result>
  /** The same function, whose input selectors need no annotation on their state. */
  withTypes<NewState>(this: void): CreateSelector<NewState>
}

type ResultsOf<Inputs> = {
  -readonly [K in keyof Inputs]: Inputs[K] extends (...args: never[]) => infer Result ? Result : never
} & {}

/** An object's values as a tuple. Its keys become the results of overloads, of which the last can be taken off. */
type ListOf<T, Keys = keyof T, Taken extends unknown[] = []> = [Keys] extends [never]
  ? Taken
  : (Keys extends unknown ? (each: () => Keys) => void : never) extends (all: infer All) => void
    ? All extends (() => infer Last extends keyof T)
      ? ListOf<T, Exclude<Keys, Last>, [T[Last], ...Taken]>
      : never
    : never

/** `createStructuredSelector`, for input selectors that take a `State`. */
export interface CreateStructuredSelector<State = never> {
  <Inputs extends Readonly<Record<string, InputSelector<State>>>>(
    inputs: Inputs,
    create?: (inputs: never, combine: never) => unknown,
  ): SelectorFrom<ListOf<Inputs>, ResultsOf<Inputs>> &
    SelectorFields<Inputs[keyof Inputs][], ResultsOf<Inputs>>
  /** The same function, whose input selectors need no annotation on their state. */
  withTypes<NewState>(this: void): CreateStructuredSelector<NewState>
}
