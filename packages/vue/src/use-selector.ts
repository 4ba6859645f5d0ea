import { shared } from '@selfsame/core/internal/realm'
import type { Readable } from '@selfsame/selectors'
import { checkSelection } from '@selfsame/selectors/internal'
import { type MaybeRefOrGetter, type Ref, getCurrentInstance, toValue } from 'vue'
import { follow } from './follow.ts'
import { attempt, refToResult, shareResult } from './outcome.ts'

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
  const instance = getCurrentInstance()
  let value: unknown

  function evaluate(readable: Readable<unknown>): unknown {
    checkSelection(readable, selector)
    const previous = value
    value = selector ? shareResult(value, selector(readable.get())) : readable.get()
    shared.inspector?.read(tryToEvaluate, previous, value, instance)
    return value
  }

  const tryToEvaluate = (readable: Readable<unknown>): unknown => attempt(() => evaluate(readable))
  return refToResult(follow(source, tryToEvaluate))
}
