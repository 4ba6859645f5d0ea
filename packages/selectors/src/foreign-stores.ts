import { checkFunction, invalidArgument } from '@selfsame/core/internal'
import { share } from '@selfsame/equality'
import { identical } from '@selfsame/equality/internal'
import { memoize } from '@selfsame/memo'
import { freeze } from '@selfsame/records'
import type { Combiner, InputSelector, SelectorFrom, SelectorOptions } from './foreign-types.ts'

type Selector = (state: unknown, ...args: unknown[]) => unknown

/** What a selector remembers for one list of extra arguments. */
interface Memory {
  /** Which state the result is for. A number, so that old states are not kept alive. */
  turn: number
  inputs: unknown[] | undefined
  result: unknown
}

/** Gives the memory for some extra arguments, which count by value. */
function memories(maxSize: number | undefined): (...args: unknown[]) => Memory {
  return memoize((..._args: unknown[]): Memory => ({ turn: -1, inputs: undefined, result: undefined }), {
    maxSize,
  })
}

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
export function createSelector(...given: unknown[]): Selector {
  const [list, combiner, options] = Array.isArray(given[0]) ? given : [given.slice(0, -1), given.at(-1)]
  const selectors = [...(list as Selector[])]
  const combine = combiner as (...inputs: unknown[]) => unknown
  if (!selectors.length) throw invalidArgument("The number of createSelector's inputs", 'at least 1', 0)
  selectors.forEach((selector, position) => checkFunction(`createSelector's input ${position}`, selector))
  checkFunction("createSelector's combiner", combine)

  const memoryFor = memories((options as SelectorOptions | undefined)?.maxSize)
  let lastState: unknown
  let turn = 0
  let lastResult: unknown

  function refresh(memory: Memory, state: unknown, args: unknown[]): unknown {
    const startTurn = turn
    const previous = memory.inputs
    let isAnyLive = isLive(state)
    const inputs = selectors.map((selector, position) => {
      const input = selector(state, ...args)
      if (!isLive(state) && !isLive(input)) return input
      // A frozen copy can be compared later, and making it reads every part, so Vue tracks them all.
      isAnyLive = true
      return freeze(share(previous?.[position], input))
    })
    if (!previous?.every((input, position) => identical(input, inputs[position]))) {
      memory.result = lastResult = share(previous ? memory.result : lastResult, combine(...inputs))
    }
    memory.inputs = inputs
    memory.turn = isAnyLive ? -1 : startTurn
    return memory.result
  }

  return (state, ...args) => {
    if (state !== lastState) {
      lastState = state
      turn++
    }
    const memory = memoryFor(...args)
    return memory.turn === turn ? memory.result : refresh(memory, state, args)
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
  const plain = { result: undefined as unknown }
  // Made on demand, since `stable` is often called in every render.
  let memoryFor: ((...args: unknown[]) => Memory) | undefined
  return (state, ...args) => {
    const memory = args.length ? (memoryFor ??= memories(undefined))(...args) : plain
    return (memory.result = share(memory.result, selector(state, ...args)))
  }
}
