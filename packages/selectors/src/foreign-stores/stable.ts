import { checkFunction } from '@selfsame/core/internal/checks'
import { isDraft, showsDraft } from '@selfsame/core/internal/kinds'
import { share } from '@selfsame/equality'
import { freeze } from '@selfsame/records'
import { isInsideDraft, isLive, withoutCaching } from './changing-state.ts'
import { ResultCache, type Slot, emptySlot, shareIfAlive } from './result-cache.ts'

/**
 * The same selector, with a result that keeps its reference, and those of its parts, for as long as they are
 * unchanged. It always runs `selector`.
 *
 * @example
 * ```ts
 * const selectPair = stable((state: { a: number; b: number }) => [state.a, state.b])
 * selectPair({ a: 1, b: 2 }) === selectPair({ a: 1, b: 2 }) // => true
 * ```
 */
export function stable<State, Args extends unknown[], Result>(
  selector: (state: State, ...args: Args) => Result,
): (state: State, ...args: Args) => Result {
  checkFunction("stable's argument", selector)
  // Made on demand, since `stable` is often called in every render.
  let plain: Slot | undefined
  let cache: ResultCache | undefined

  function slotFor(args: Args): Slot {
    if (args.length) {
      cache ??= new ResultCache(undefined)
      return cache.find(...args)
    }
    plain ??= emptySlot()
    return plain
  }

  return (state, ...args) => {
    const isObject = Object(state) === state
    if (isInsideDraft() || (isObject && isDraft(state as object)))
      return withoutCaching(() => selector(state, ...args))
    const slot = slotFor(args)
    const [previous] = slot.results.get(state as object) ?? [slot.result]
    const selected = selector(state, ...args)
    const copied = isLive(state) ? freeze(share(previous, selected)) : selected
    const result = cache ? cache.settle(previous, copied) : shareIfAlive(previous, copied)
    if (result !== previous && showsDraft(result)) return result as Result
    slot.result = result
    if (isObject) slot.results.set(state as object, [result])
    return result as Result
  }
}
