import { shareDerived } from '@selfsame/selectors/internal'
import { type Ref, isProxy, toRef } from 'vue'

/** An error, carried as a value: a Vue `computed` that throws would go on to return its last result. */
class Failure {
  readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/** What `compute` returns or throws, in the form that a Vue `computed` can hold. */
export function attempt(compute: () => unknown): unknown {
  try {
    return compute()
  } catch (error) {
    return new Failure(error)
  }
}

/** Returns or throws what `attempt` caught. */
export function resultOf(outcome: unknown): unknown {
  if (outcome instanceof Failure) throw outcome.error
  return outcome
}

/** A read-only ref that returns or throws the outcome that `read` gives. */
export function refToResult(read: () => unknown): Readonly<Ref<unknown>> {
  return asComputed(toRef(() => resultOf(read())))
}

/** Pinia knows a computed by this property. Without it, the ref would be saved, and then restored, as state. */
export function asComputed<R extends object>(ref: R): R {
  return Object.assign(ref, { effect: true })
}

/** `next`, shared with `previous`. A reactive object can be edited, so an equal one never stands in for it. */
export function shareResult<T>(previous: unknown, next: T): T {
  return shareDerived(previous, next, isProxy)
}
