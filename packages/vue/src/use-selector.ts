import type { Readable } from '@selfsame/selectors'
import { checkSelection } from '@selfsame/selectors/internal'
import { type MaybeRefOrGetter, type Ref, toRef, toValue } from 'vue'
import { follow } from './follow.ts'
import { attempt, resultOf, shareResult } from './outcome.ts'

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
    checkSelection(readable, selector)
    value = selector ? shareResult(value, selector(readable.get())) : readable.get()
    return value
  }

  const read = follow(source, (readable) => attempt(() => evaluate(readable)))
  const result = toRef(() => resultOf(read()))
  // Pinia knows a computed by this property. Without it, the ref would be saved, and then restored, as state.
  return Object.assign(result, { effect: true })
}
