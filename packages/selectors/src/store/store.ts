import { ValueError } from '@selfsame/core'
import { checkFunction } from '@selfsame/core/internal/checks'
import { identical } from '@selfsame/equality/internal'
import { freeze } from '@selfsame/records'
import type { Outcome } from '@selfsame/records/internal'
import { derive } from '../graph/derive.ts'
import { Feed } from '../graph/feed.ts'
import { Keeper } from '../graph/keeper.ts'
import { isUnchanged } from '../graph/last-change.ts'
import { selectFrom } from '../graph/selection.ts'
import { Source } from '../graph/source.ts'
import { partAt } from '../parts.ts'
import { type Location, locationKey } from './location.ts'
import { PathIndex, type Shelf } from './path-index.ts'
import { deleteAt, updateState, writeAt } from './paths.ts'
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

  constructor(root: State, path: Path, shelf?: Shelf) {
    let feed = path.length ? undefined : root.feed
    function feedOf(): Feed {
      if (feed) return feed
      if (shelf) shelf.spare = undefined
      feed = feedAt(root, path)
      return feed
    }
    const get = path.length ? () => feedOf().subject.get() : root.get

    super(get, { keep: (member, family) => feedOf().subject.keeper!.keep(member, family) }, feedOf)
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
      const keeper = new Keeper()
      const selection = selectFrom(feedOf(), selector, undefined, keeper)
      return new Source(selection.subject.get, keeper, () => selection)
    }
    this.at = (...keys) => (keys.length ? storeAt(root, path, keys) : this)
    // Frozen, so that Vue's proxy hands it out as it is.
    this[locationKey] = Object.freeze({ root, path })
  }
}

/**
 * A component may call `at` in every render, and use only the first result. Making the others would double the cost
 * of a small render, so it gets one spare again and again. A store that has been read is never handed out twice,
 * since those who subscribe to one store are notified together, which would change their order.
 */
function storeAt(root: State, path: Path, keys: unknown[]): Writable {
  const shelf = root.paths?.shelfAt(path, keys)
  const store = shelf?.spare ?? new Writable(root, path.concat(keys.map(freeze)), shelf)
  if (shelf) shelf.spare = store
  return store as Writable
}

function feedAt(root: State, path: Path): Feed {
  const part = derive(() => path.reduce(partAt, root.get()), undefined, keepIfUnchanged, new Keeper())
  return new Feed(part, root.feed.tally, (audience, inOrder) => {
    root.paths ??= new PathIndex(root.feed.subject)
    return root.paths.add(path, audience, inOrder)
  })
}

/** Unlike `share`, this never makes a copy, so the value of a path stays the very part that is in the state. */
function keepIfUnchanged(previous: unknown, next: unknown): unknown {
  return isUnchanged(previous, next) ? previous : next
}

/** Whether both stand for one part of one store, as the results of two equal calls of `at` do. */
export function isSamePath(a: unknown, b: unknown): boolean {
  if (!(a instanceof Writable && b instanceof Writable)) return false
  const { root, path } = a[locationKey]
  const other = b[locationKey]
  if (root !== other.root || path.length !== other.path.length) return false
  return path.every((key, depth) => key === other.path[depth] || identical(key, other.path[depth]))
}

function setPart(state: unknown, path: Path, next: unknown, isExact = false): Outcome {
  if (Object.is(next, path.reduce(partAt, state))) return { value: state, changedPath: [] }
  return writeAt(state, path, next, isExact)
}

function updatePart(state: unknown, path: Path, recipe: Recipe): Outcome {
  if (!path.length) return updateState(state, recipe)
  const part = path.reduce(partAt, state)
  const inner = updateState(freeze(part), recipe)
  const outcome = setPart(state, path, inner.value, true)
  return { ...outcome, changedPath: path.concat(inner.changedPath) }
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
  return new Writable(createState(initial), []) as unknown as Store<T>
}
