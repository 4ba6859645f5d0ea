// A call is answered at the first of three steps that can. Its extra arguments, by value, pick a slot, which has
// the result for each state that it has seen. For a new state the input selectors run, and if what they give is
// unchanged, so is the result. Otherwise the combiner runs, and its result is shared with the slot's last.
import { showsDraft } from '@selfsame/core/internal/kinds'
import { shared } from '@selfsame/core/internal/realm'
import { share } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { freeze } from '@selfsame/records'
import { isInsideDraft, isLive, withoutCaching, wrapsDraft } from './changing-state.ts'
import { ResultCache, type Slot, emptySlot, identicalIfAlive } from './result-cache.ts'
import type { SelectorFields } from './types.ts'

export type AnySelector = (state: unknown, ...args: unknown[]) => unknown

interface Comparison {
  readonly previous: unknown
  readonly input: unknown
  readonly isSame: boolean
}

/** The selector that `createSelector` returns, from arguments that have been checked. */
export function memoisedSelector(
  dependencies: AnySelector[],
  resultFunc: (...inputs: unknown[]) => unknown,
  maxSize: number | undefined,
): AnySelector & SelectorFields<AnySelector[], unknown> {
  const cache = new ResultCache(maxSize)
  const { find } = cache
  /** The last comparison at each position. With a slot for each id, they all ask about the same two tables. */
  let comparisons: (Comparison | undefined)[] = []
  /** The slot for calls with no extra arguments, which need no lookup. */
  let plain = emptySlot()
  /** The slot of `memoizedResultFunc`. */
  let direct: Slot | undefined
  let lastResult: unknown
  let recomputations = 0
  let dependencyRecomputations = 0

  function selector(state: unknown, ...args: unknown[]): unknown {
    let slot = plain
    // Spreading a lone argument would cost as much as the lookup.
    if (args.length) slot = args.length === 1 ? find(args[0]) : find(...args)
    const known = slot.results.get(state as object)
    return known ? known[0] : refresh(slot, state, args)
  }

  function refresh(slot: Slot, state: unknown, args: unknown[]): unknown {
    dependencyRecomputations++
    if (isInsideDraft() || wrapsDraft(state))
      return withoutCaching(() => combine(dependencies.map((each) => each(state, ...args))))
    let canChange = isLive(state) || Object(state) !== state
    const inputs = dependencies.map((dependency, position) => {
      const input = dependency(state, ...args)
      if (!isLive(state) && !isLive(input)) return input
      // A frozen copy can be compared later, and making it reads every part, so Vue tracks them all.
      canChange = true
      return freeze(share(slot.inputs?.[position], input))
    })
    const result = resultFor(slot, inputs)
    if (!canChange && slot.inputs === inputs) slot.results.set(state as object, [result])
    return result
  }

  /** The result for `inputs`. The slot takes both, unless a draft is involved. */
  function resultFor(slot: Slot, inputs: unknown[]): unknown {
    const previous = slot.inputs
    if (inputs.some((input, position) => input !== previous?.[position] && wrapsDraft(input))) {
      return withoutCaching(() => combine(inputs))
    }
    if (!previous?.every((old, position) => isUnchanged(old, inputs[position], position))) {
      shared.inspector?.recomputed(selector, previous, inputs)
      const before = previous ? slot.result : lastResult
      const result = cache.settle(before, combine(inputs))
      if (result !== before && showsDraft(result)) return result
      slot.result = result
    }
    slot.inputs = inputs
    lastResult = slot.result
    return lastResult
  }

  function isUnchanged(previous: unknown, input: unknown, position: number): boolean {
    if (Object.is(previous, input)) return true
    const last = comparisons[position]
    if (last && Object.is(last.previous, previous) && Object.is(last.input, input)) return last.isSame
    const isSame = identicalIfAlive(previous, input)
    comparisons[position] = { previous, input, isSame }
    return isSame
  }

  function combine(inputs: unknown[]): unknown {
    recomputations++
    return resultFunc(...inputs)
  }

  function memoizedResultFunc(...inputs: unknown[]): unknown {
    direct ??= emptySlot()
    return resultFor(direct, inputs)
  }

  function clearCache(): void {
    cache.clear()
    comparisons = []
    plain = emptySlot()
    direct = undefined
    lastResult = undefined
  }

  return Object.assign(selector, {
    dependencies,
    resultFunc,
    memoizedResultFunc: Object.assign(memoizedResultFunc, { clearCache }),
    lastResult: () => lastResult,
    recomputations: () => recomputations,
    resetRecomputations() {
      recomputations = 0
    },
    dependencyRecomputations: () => dependencyRecomputations,
    resetDependencyRecomputations() {
      dependencyRecomputations = 0
    },
    clearCache,
    memoize,
    argsMemoize: memoize,
  })
}
