import { checkFunction, checkOptions, invalidArgument } from '@selfsame/core/internal'
import { share } from '@selfsame/equality'
import { identical } from '@selfsame/equality/internal'
import { freeze } from '@selfsame/records'
import type { Combiner, InputSelector, SelectorFrom, SelectorOptions } from './types.ts'
import { Memories, type Memory, blank } from './result-cache.ts'

type Selector = (state: unknown, ...args: unknown[]) => unknown

/** Whether `value` is Vue's reactive proxy, as Pinia's state is. Such state changes without a new reference. */
function isLive(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !!(value as { __v_raw?: unknown }).__v_raw
}

/**
 * A memoised selector for Redux, zustand or Pinia, called as in reselect. Its extra arguments count by value,
 * each list of them has its own cached result, and a new result shares its unchanged parts with the last.
 *
 * @example
 * ```ts
 * type State = { scores: number[] }
 * const selectAbove = createSelector(
 *   [(state: State) => state.scores, (_: State, range: { min: number }) => range],
 *   (scores, range) => scores.filter((score) => score >= range.min),
 * )
 * const state = { scores: [3, 8] }
 * selectAbove(state, { min: 5 }) === selectAbove(state, { min: 5 }) // => true
 * ```
 */
export function createSelector<const Inputs extends readonly InputSelector[], Result>(
  inputs: Inputs,
  combine: Combiner<Inputs, Result>,
  options?: SelectorOptions,
): SelectorFrom<Inputs, Result>
export function createSelector<Inputs extends readonly InputSelector[], Result>(
  ...inputsAndCombine: [...inputs: Inputs, combine: Combiner<Inputs, Result>]
): SelectorFrom<Inputs, Result>
export function createSelector<Inputs extends readonly InputSelector[], Result>(
  ...inputsCombineAndOptions: [...inputs: Inputs, combine: Combiner<Inputs, Result>, options: SelectorOptions]
): SelectorFrom<Inputs, Result>
export function createSelector(...given: unknown[]): Selector {
  const options =
    typeof given.at(-1) === 'function' || given.length < 3 ? {} : ((given.pop() ?? {}) as SelectorOptions)
  const combine = given.pop() as (...inputs: unknown[]) => unknown
  const selectors = given.flat() as Selector[]
  checkOptions('createSelector', options, ['maxSize'])
  if (!selectors.length) throw invalidArgument("The number of createSelector's inputs", 'at least 1', 0)
  selectors.forEach((selector, position) => checkFunction(`createSelector's input ${position}`, selector))
  checkFunction("createSelector's combiner", combine)

  const memories = new Memories(options)
  const { find } = memories
  let lastResult: unknown

  function refresh(memory: Memory, state: unknown, args: unknown[]): unknown {
    const previous = memory.inputs
    let canChange = isLive(state) || Object(state) !== state
    const inputs = selectors.map((selector, position) => {
      const input = selector(state, ...args)
      if (!isLive(state) && !isLive(input)) return input
      // A frozen copy can be compared later, and making it reads every part, so Vue tracks them all.
      canChange = true
      return freeze(share(previous?.[position], input))
    })
    if (!previous?.every((input, position) => identical(input, inputs[position]))) {
      lastResult = memories.settle(previous ? memory.result : lastResult, combine(...inputs))
      memory.result = lastResult
    }
    memory.inputs = inputs
    if (!canChange) memory.results.set(state as object, [memory.result])
    return memory.result
  }

  return (state, ...args) => {
    // Spreading would cost as much as the lookup.
    const memory = args.length === 1 ? find(args[0]) : find(...args)
    const known = memory.results.get(state as object)
    return known ? known[0] : refresh(memory, state, args)
  }
}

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
  let plain: Memory | undefined
  let memories: Memories | undefined
  return (state, ...args) => {
    const memory = args.length ? (memories ??= new Memories(undefined)).find(...args) : (plain ??= blank())
    const [previous] = memory.results.get(state as object) ?? [memory.result]
    const selected = selector(state, ...args)
    const result = isLive(state) ? freeze(share(previous, selected)) : selected
    memory.result = memories ? memories.settle(previous, result) : share(previous, result)
    if (Object(state) === state) memory.results.set(state as object, [memory.result])
    return memory.result as Result
  }
}
