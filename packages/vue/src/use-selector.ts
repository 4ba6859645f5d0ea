import type { Readable } from '@selfsame/selectors'
import { type Run, checkSelection, dependOn, shareDerived, trackOnce } from '@selfsame/selectors/internal'
import {
  type MaybeRefOrGetter,
  type Ref,
  computed,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  toRef,
  toValue,
  triggerRef,
} from 'vue'

/** A selector's error, carried as a value: a Vue `computed` that throws would go on to return its last result. */
class Failure {
  readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/**
 * A read-only ref to the value of a store or other readable, or to what `selector` makes of it. It changes
 * only when that value does. The selector may read props, refs and other readables, and the source may be a
 * ref or a getter. It stops with the current scope.
 *
 * @example
 * ```ts
 * const store = createStore({ first: 'Ann', last: 'Lee', visits: 0 })
 * const names = useSelector(store, (state) => [state.first, state.last])
 * names.value // => ['Ann', 'Lee']
 * ```
 */
export function useSelector<State>(source: MaybeRefOrGetter<Readable<State>>): Readonly<Ref<State>>
export function useSelector<State, Selected>(
  source: MaybeRefOrGetter<Readable<State>>,
  selector: (state: State) => Selected,
): Readonly<Ref<Selected>>
export function useSelector(
  source: MaybeRefOrGetter<Readable<unknown>>,
  selector?: (state: unknown) => unknown,
): Readonly<Ref<unknown>> {
  checkSelection(toValue(source), selector)
  let value: unknown

  function evaluate(readable: Readable<unknown>): unknown {
    try {
      checkSelection(readable, selector)
      value = selector ? shareDerived(value, selector(readable.get())) : readable.get()
      return value
    } catch (error) {
      return new Failure(error)
    }
  }

  // A server never stops its scopes, so there nothing is subscribed to, and each read is computed afresh.
  const isOnServer = hasInjectionContext() && inject(ssrContextKey, null) !== null
  const read = isOnServer ? () => evaluate(toValue(source)) : follow(source, evaluate)
  const result = toRef(() => {
    const outcome = read()
    if (outcome instanceof Failure) throw outcome.error
    return outcome
  })
  // Pinia knows a computed by this property. Without it, the ref would be saved, and then restored, as state.
  return Object.assign(result, { effect: true })
}

/** Vue alone runs `evaluate`, and so sees every ref it reads. Our graph only says when to run it again. */
function follow(
  source: MaybeRefOrGetter<Readable<unknown>>,
  evaluate: (readable: Readable<unknown>) => unknown,
): () => unknown {
  const changes = shallowRef()
  /** The latest run, until Vue has been told that it is stale. */
  let run: Run | undefined
  let isDisposed = false
  const stop = (): void => {
    run?.stop()
    run = undefined
  }
  const invalidate = (): void => {
    stop()
    triggerRef(changes)
  }
  if (getCurrentScope()) {
    onScopeDispose(() => {
      isDisposed = true
      stop()
    })
  }

  const latest = computed(() => {
    dependOn(changes)
    const readable = toValue(source)
    if (isDisposed) return evaluate(readable)
    let outcome: unknown
    stop()
    const read = (): void => {
      outcome = evaluate(readable)
    }
    run = trackOnce(readable, read, invalidate)
    return outcome
  })
  return () => {
    if (run?.isStale()) invalidate()
    return latest.value
  }
}
