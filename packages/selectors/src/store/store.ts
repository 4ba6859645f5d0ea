import { ValueError } from '@selfsame/core'
import { checkFunction } from '@selfsame/core/internal/checks'
import { freeze } from '@selfsame/records'
import type { Outcome } from '@selfsame/records/internal'
import { derive, derivedGetter } from '../graph/computed.ts'
import { Keeper, Source } from '../graph/source.ts'
import { type Location, locationKey } from './location.ts'
import { deleteAt, partAt, updateState, writeAt } from './paths.ts'
import { type State, createState } from './state.ts'
import type { Store } from './types.ts'

type Path = readonly unknown[]
type Recipe = (draft: unknown) => unknown

/** The store for one path in the state, or for all of it. */
class Writable extends Source<unknown> {
  declare readonly set: (next: unknown) => void
  declare readonly update: (recipe: Recipe) => void
  declare readonly delete: () => void
  declare readonly select: (selector: (state: unknown) => unknown) => unknown
  declare readonly at: (...path: unknown[]) => Writable
  declare readonly [locationKey]: Location

  constructor(root: State, path: Path, keeper: Keeper) {
    const isUnchanged = (previous: unknown, next: unknown): boolean =>
      root.isUnchanged(previous, next, path.length)
    // Unlike `share`, this never makes a copy, so the value of a path stays the very part that is in the state.
    const keepIfUnchanged = (previous: unknown, next: unknown): unknown =>
      isUnchanged(previous, next) ? previous : next
    const readPart = (): unknown => path.reduce(partAt, root.get())
    const get = path.length ? derivedGetter(readPart, undefined, keepIfUnchanged, keeper) : root.get

    super(get, keeper, isUnchanged)
    this.set = path.length ? (next) => root.change((state) => setPart(state, path, next)) : root.set
    this.update = (recipe) => {
      checkFunction("update's recipe", recipe)
      root.change((state) => updatePart(state, path, recipe))
    }
    this.delete = () => {
      if (!path.length) throw nothingToDelete()
      root.change((state) => deleteAt(state, path))
    }
    this.select = (selector) => {
      checkFunction("select's argument", selector)
      return derive(() => selector(get()), selector)
    }
    this.at = (...keys) =>
      keys.length ? new Writable(root, path.concat(keys.map(freeze)), new Keeper()) : this
    // Frozen, so that Vue's proxy hands it out as it is.
    this[locationKey] = Object.freeze({ root, path })
  }
}

function setPart(state: unknown, path: Path, next: unknown, isExact = false): Outcome {
  if (Object.is(next, path.reduce(partAt, state))) return { value: state, changedPath: [] }
  return writeAt(state, path, next, isExact)
}

function updatePart(state: unknown, path: Path, recipe: Recipe): Outcome {
  if (!path.length) return updateState(state, recipe)
  const part = path.reduce(partAt, state)
  const inner = updateState(freeze(part), recipe)
  const { value } = setPart(state, path, inner.value, true)
  return { value, changedPath: path.concat(inner.changedPath) }
}

function nothingToDelete(): ValueError {
  return new ValueError('invalid-argument', 'A whole store cannot be deleted', {
    advice: 'Call delete() on a path, such as store.at(key), or set() a new state.',
  })
}

/**
 * A store of frozen state. A write keeps the reference of every unchanged part, and one that changes nothing
 * notifies nobody.
 *
 * @example
 * ```ts
 * const store = createStore({ user: { name: 'Ann' }, visits: 0 })
 * store.at('user', 'name').set('Bo')
 * store.update((draft) => {
 *   draft.visits++
 * })
 * store.get() // => { user: { name: 'Bo' }, visits: 1 }
 * ```
 */
export function createStore<T>(initial: T): Store<T> {
  const keeper = new Keeper()
  return new Writable(createState(initial, keeper), [], keeper) as unknown as Store<T>
}
