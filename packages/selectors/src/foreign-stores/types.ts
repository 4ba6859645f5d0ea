export type InputSelector = (state: never, ...args: never[]) => unknown

export type Combiner<Inputs extends readonly InputSelector[], Result> = (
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

/** The selector that `createSelector` makes: it takes what all its inputs take. */
export type SelectorFrom<Inputs, Result> =
  ParametersOf<Inputs> extends infer Args extends unknown[] ? (...args: Args) => Result : never

/** The options of `createSelector`. */
export interface SelectorOptions {
  /** How many lists of extra arguments to remember. The default is 1,000. */
  readonly maxSize?: number | undefined
}
