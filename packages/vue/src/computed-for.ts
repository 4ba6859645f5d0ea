import { checkFunction, checkOptions } from '@selfsame/core/internal/checks'
import { memoize } from '@selfsame/memo'
import { snapshot } from '@selfsame/records/internal'
import { type ComputedRef, computed, effectScope } from 'vue'
import { attempt, resultOf, shareResult } from './outcome.ts'

/**
 * A `computed` that takes arguments, such as a Pinia getter. Each list of arguments, by value, has its own Vue
 * `computed`, so `fn` runs again only when reactive state that it read has changed. `fn` gets a frozen copy of
 * the arguments. Past `maxSize` lists, 1,000 by default, the least recently used is dropped.
 *
 * @example
 * ```ts
 * const scores = ref([3, 8])
 * const above = computedFor((range: { min: number }) => scores.value.filter((score) => score >= range.min))
 * above({ min: 5 }) === above({ min: 5 }) // => true
 * scores.value.push(9)
 * above({ min: 5 }) // => [8, 9]
 * ```
 */
export function computedFor<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  options: { readonly maxSize?: number | undefined } = {},
): (...args: Args) => Result {
  checkFunction("computedFor's first argument", fn)
  checkOptions('computedFor', options, ['maxSize'])

  function create(...given: unknown[]): ComputedRef<unknown> {
    // `fn` runs again later, when the caller may have edited what it passed.
    const args = snapshot(given) as Args
    let result: unknown
    function evaluate(): unknown {
      result = shareResult(result, fn(...args))
      return result
    }
    // Vue 3.4 would stop it with the component that happened to ask first.
    return effectScope(true).run(() => computed(() => attempt(evaluate)))!
  }

  const computedOf = memoize(create, options)
  return (...args) => resultOf(computedOf(...args).value) as Result
}
