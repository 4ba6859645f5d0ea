import { share } from '@selfsame/equality'
import { type Frozen, freeze } from '@selfsame/records'
import { type ComputedRef, type MaybeRefOrGetter, computed, toValue } from 'vue'
import { attempt, refToResult } from './outcome.ts'

/**
 * A ref that keeps its reference until the value of `source` changes, so that watchers and child components
 * run only then. It holds a frozen copy, which is how it also notices edits deep inside reactive state. While a
 * getter throws, so does every read of the ref.
 *
 * @example
 * ```ts
 * const page = ref(1)
 * const query = useStable(() => ({ page: page.value, sort: ['name'] }))
 * watch(query, (value) => console.log(value))
 * ```
 */
export function useStable<T>(source: MaybeRefOrGetter<T>): ComputedRef<Frozen<T>> {
  let stable: Frozen<T> | undefined
  function evaluate(): Frozen<T> {
    stable = share(stable, freeze(toValue(source)))
    return stable
  }
  const outcome = computed(() => attempt(evaluate))
  return refToResult(() => outcome.value) as ComputedRef<Frozen<T>>
}
