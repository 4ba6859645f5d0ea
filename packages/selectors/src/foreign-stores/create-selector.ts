import { checkFunction, checkOptions, invalidArgument } from '@selfsame/core/internal/checks'
import { objectFrom } from '@selfsame/core/internal/parts'
import { type AnySelector, memoisedSelector } from './memoised-selector.ts'
import type { CreateSelector, CreateStructuredSelector, SelectorOptions } from './types.ts'

const OPTIONS = ['maxSize', 'memoize', 'memoizeOptions', 'argsMemoize', 'argsMemoizeOptions', 'devModeChecks']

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
export const createSelector = /* @__PURE__ */ withTypes(fromList) as unknown as CreateSelector

/**
 * A selector whose result has a property for each of `inputs`, as in reselect.
 *
 * @example
 * ```ts
 * type State = { user: string; unread: number[] }
 * const selectBadge = createStructuredSelector({
 *   user: (state: State) => state.user,
 *   count: (state: State) => state.unread.length,
 * })
 * selectBadge({ user: 'Ann', unread: [4, 7] }) // => { user: 'Ann', count: 2 }
 * ```
 */
export const createStructuredSelector = /* @__PURE__ */ withTypes(fromObject) as CreateStructuredSelector

function withTypes<Create extends object>(create: Create): Create {
  return Object.assign(create, { withTypes: () => create })
}

function fromList(...given: unknown[]): AnySelector {
  const hasOptions = typeof given.at(-1) !== 'function' && given.length >= 3
  const options = (hasOptions ? (given.pop() ?? {}) : {}) as SelectorOptions
  const combine = given.pop() as (...inputs: unknown[]) => unknown
  const inputs = given.flat() as AnySelector[]
  checkOptions('createSelector', options, OPTIONS)
  if (!inputs.length) throw invalidArgument("The number of createSelector's inputs", 'at least 1', 0)
  inputs.forEach((input, position) => checkFunction(`createSelector's input ${position}`, input))
  checkFunction("createSelector's combiner", combine)
  return memoisedSelector(inputs, combine, options.maxSize)
}

function fromObject(inputs: Record<string, AnySelector>, create = fromList): unknown {
  if (typeof inputs !== 'object' || !inputs) {
    throw invalidArgument("createStructuredSelector's argument", 'an object of selectors', inputs)
  }
  checkFunction("createStructuredSelector's second argument", create)
  const names = Object.keys(inputs)
  for (const name of names) checkFunction(`createStructuredSelector's input "${name}"`, inputs[name])
  // With no inputs there is nothing to select, and the result is always the same empty object.
  const dependencies = names.length ? Object.values(inputs) : [() => undefined]
  return create(dependencies, (...values: unknown[]) => objectFrom(names, values))
}
