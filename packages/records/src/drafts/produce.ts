import { checkFunction } from '@selfsame/core/internal/checks'
import type { nothing } from 'immer'
import { freeze } from '../frozen/freeze.ts'
import type { Draft } from '../types/writable.ts'
import type { Freezable } from '../types/freezable.ts'
import type { Frozen } from '../types/frozen.ts'
import { runRecipe } from './run-recipe.ts'

/** Edits a draft of a `T`, or returns a value to replace it. */
export type Recipe<T> = (draft: Draft<T>) => Freezable<T> | undefined | void

/** What a recipe may return: as `Recipe` says, or immer's `nothing` where the result may be `undefined`. */
export type Returned<T> = Freezable<T> | undefined | void | (undefined extends T ? typeof nothing : never)

/**
 * The function that applies `recipe` to a state, as `setState` and reducers want. Further arguments are passed on.
 *
 * @example
 * ```ts
 * const rename = produce<{ name: string }, [string]>((draft, name) => {
 *   draft.name = name
 * })
 * rename({ name: 'Ann' }, 'Bo') // => { name: 'Bo' }
 * ```
 */
export function produce<T, Args extends unknown[] = []>(
  recipe: (draft: Draft<T>, ...args: Args) => NoInfer<Returned<T>>,
): (base: T, ...args: Args) => T
/**
 * The frozen result of letting `recipe` edit a draft of `base`. Frozen data never changes, unchanged parts are
 * reused, and a result that is indistinguishable from a frozen base is that base itself.
 *
 * @example
 * ```ts
 * const before = freeze({ seats: new Map([[[1, 'A'], 'free']]) })
 * const after = produce(before, (draft) => {
 *   draft.seats.set([1, 'A'], 'taken')
 * })
 * after.seats.get([1, 'A']) // => 'taken'
 * ```
 */
export function produce<T>(base: T, recipe: NoInfer<(draft: Draft<T>) => Returned<T>>): Frozen<T>
export function produce(...given: unknown[]): unknown {
  const [base, recipe] = given
  if (given.length === 1 && typeof base === 'function') return curry(base as (...args: unknown[]) => unknown)
  checkFunction("produce's recipe", recipe)
  return runRecipe(freeze(base), recipe as (draft: unknown) => unknown).value
}

function curry(recipe: (...args: unknown[]) => unknown): (base: unknown, ...args: unknown[]) => unknown {
  return (base, ...args) => runRecipe(freeze(base), (draft) => recipe(draft, ...args)).value
}
