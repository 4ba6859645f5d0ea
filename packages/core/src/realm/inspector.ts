type AnyFunction = (...args: never[]) => unknown

/** A call whose result a memoised function holds. */
interface HeldCall {
  readonly key: unknown
  readonly receiver: unknown
}

/**
 * What the packages tell `@selfsame/devtools`, which sets `shared.inspector` for as long as something is inspected.
 * No method throws, or reads or writes the graph. Copies of Selfsame share it: methods may be added, never changed.
 */
export interface Inspector {
  /** A write to a store is about to run its recipe, or freeze its value. It may yet fail, or change nothing. */
  writing(): void
  /** Inside a turn, the state behind a store and its paths has been replaced. */
  wrote(root: object): void
  /** A write or batch has begun (1), or has ended and notified everyone (-1). They nest. */
  turn(step: 1 | -1): void
  /** A selector has run. A derived value comes with the user's function and its own getter; a path with only a getter. */
  ran(previous: unknown, next: unknown, fn?: AnyFunction, get?: AnyFunction): void
  /** A listener or an effect is about to be called. A readable's listener comes with its last value and its next. */
  heard(listener: AnyFunction, ...values: [] | [previous: unknown, next: unknown]): void
  /** A binding has been told that its value may have changed. `reader` stands for one use of `useSelector`. */
  notified(reader: object): void
  /** A binding has taken its value: React's within the component's render, and Vue's with the component's instance. */
  read(reader: object, previous: unknown, next: unknown, instance?: object | null): void
  /** A memoised function has no result for `key`. `held` lists the calls that it has, least recently used first. */
  missed(
    fn: AnyFunction,
    key: unknown,
    receiver: unknown,
    held: { sorted(): readonly HeldCall[] },
    isStale: unknown,
    hasDraft: boolean,
  ): void
  /** A selector from `createSelector` is about to run its combiner, because its inputs are new. */
  recomputed(
    selector: AnyFunction,
    previous: readonly unknown[] | undefined,
    inputs: readonly unknown[],
  ): void
}
