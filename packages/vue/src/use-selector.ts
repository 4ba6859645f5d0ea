import { share } from '@selfsame/equality'
import type { Readable } from '@selfsame/selectors'
import { checkSelection, dependOn, trackOnce } from '@selfsame/selectors/internal'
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
      return (value = selector ? share(value, selector(readable.get())) : readable.get())
    } catch (error) {
      return new Failure(error)
    }
  }

  // A server never stops its scopes, so there nothing is subscribed to, and each read is computed afresh.
  const isOnServer = hasInjectionContext() && inject(ssrContextKey, null) !== null
  const outcome = isOnServer ? toRef(() => evaluate(toValue(source))) : follow(source, evaluate)
  return toRef(() => {
    const current = outcome.value
    if (current instanceof Failure) throw current.error
    return current
  })
}

/** Vue alone runs `evaluate`, and so sees every ref it reads. Our graph only says when to run it again. */
function follow(
  source: MaybeRefOrGetter<Readable<unknown>>,
  evaluate: (readable: Readable<unknown>) => unknown,
): Readonly<Ref<unknown>> {
  const changes = shallowRef()
  let stop: (() => void) | undefined
  let isDisposed = false
  if (getCurrentScope()) {
    onScopeDispose(() => {
      isDisposed = true
      stop?.()
    })
  }

  return computed(() => {
    dependOn(changes)
    const readable = toValue(source)
    if (isDisposed) return evaluate(readable)
    let outcome: unknown
    const stopLast = stop
    stop = trackOnce(
      readable,
      () => void (outcome = evaluate(readable)),
      () => triggerRef(changes),
    )
    stopLast?.()
    return outcome
  })
}
