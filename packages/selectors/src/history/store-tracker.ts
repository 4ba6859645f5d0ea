import { kindOf } from '@selfsame/core/internal/kinds'
import { equals } from '@selfsame/equality'
import { identical } from '@selfsame/equality/internal'
import type { Root } from '../store/location.ts'
import { partAt, withPart, withoutPart } from '../store/paths.ts'
import { isLoading } from './loading.ts'
import type { Patch, Tracker } from './tracker.ts'

type Path = readonly unknown[]

/** What stood at a path. */
interface Placing {
  readonly path: Path
  readonly part: unknown
}

/** Stands for the part at a key that does not exist, which is not the same as one that holds `undefined`. */
const MISSING = Symbol()

/** Follows some paths in one store. The empty path is the whole state. */
export class StoreTracker implements Tracker {
  readonly root: Root
  readonly paths: Path[] = []
  /**
   * The whole state that each patch leads back to, so that undoing a path restores that reference too. They are
   * let go once the rest of the state changes, when they are of no more use.
   */
  states: WeakMap<Patch, { readonly state: unknown }> = new WeakMap()
  #taken: unknown

  constructor(root: Root) {
    this.root = root
    this.#taken = root.get()
  }

  isLoading(): boolean {
    return isLoading(this.root)
  }

  hasChanged(): boolean {
    const state = this.root.get()
    return this.paths.some((path) => differsAt(this.#taken, state, path))
  }

  take(): Patch | undefined {
    const before = this.#taken
    const after = this.root.get()
    if (Object.is(before, after)) return undefined
    this.#taken = after
    const changed = this.paths.filter((path) => differsAt(before, after, path))
    if (!changed.length) {
      this.states = new WeakMap()
      return undefined
    }
    const patch = new StorePatch(
      this,
      changed.map((path) => placingToUndo(before, after, path)),
    )
    this.states.set(patch, { state: before })
    return patch
  }

  transact(action: () => void): void {
    const state = this.root.get()
    try {
      action()
    } catch (error) {
      if (!Object.is(this.root.get(), state)) this.root.restore(state)
      throw error
    }
  }
}

class StorePatch implements Patch {
  readonly #tracker: StoreTracker
  /** In the order they are applied: the latest first. */
  readonly #placings: Placing[]

  constructor(tracker: StoreTracker, placings: Placing[]) {
    this.#tracker = tracker
    this.#placings = placings
  }

  get isEmpty(): boolean {
    const state = this.#tracker.root.get()
    return this.#placings.every((placing) => holds(state, placing))
  }

  absorb(later: this): void {
    const isNew = ({ path }: Placing): boolean => !this.#placings.some((own) => startsWith(path, own.path))
    this.#placings.unshift(...later.#placings.filter(isNew))
  }

  copy(): Patch {
    return new StorePatch(this.#tracker, this.#placings.slice())
  }

  apply(): void {
    const { root, states } = this.#tracker
    const state = this.#placings.reduce(place, root.get())
    const earlier = states.get(this)
    root.restore(earlier && identical(earlier.state, state) ? earlier.state : state)
  }
}

/**
 * What to put back to undo a change at `path`. If the change took away or brought the place itself, as by setting
 * a parent to `null` or by shortening a list, that is the parent.
 */
function placingToUndo(before: unknown, after: unknown, path: Path): Placing {
  let depth = 0
  while (depth < path.length && hasPlace(before, path[depth]) && hasPlace(after, path[depth])) {
    before = partOrMissing(before, path[depth])
    after = partOrMissing(after, path[depth])
    depth++
  }
  return { path: path.slice(0, depth), part: before }
}

function hasPlace(parent: unknown, key: unknown): boolean {
  const kind = kindOf(parent)
  if (kind === 'array') return Object.hasOwn(parent as object, key as PropertyKey)
  return kind === 'object' || kind === 'record' || kind === 'map'
}

function partOrMissing(parent: unknown, key: unknown): unknown {
  const part = partAt(parent, key)
  if (part !== undefined) return part
  const kind = kindOf(parent)
  if (kind === 'primitive') return MISSING
  const exists =
    kind === 'map'
      ? (parent as Map<unknown, unknown>).has(key)
      : Object.hasOwn(parent as object, key as PropertyKey)
  return exists ? undefined : MISSING
}

function holds(state: unknown, { path, part }: Placing): boolean {
  return Object.is(path.reduce(partOrMissing, state), part)
}

function differsAt(before: unknown, after: unknown, path: Path): boolean {
  return !holds(after, { path, part: path.reduce(partOrMissing, before) })
}

function place(state: unknown, placing: Placing): unknown {
  const { path, part } = placing
  if (holds(state, placing)) return state
  return part === MISSING ? withoutPart(state, path) : withPart(state, path, part)
}

function startsWith(path: Path, prefix: Path): boolean {
  return equals(path.slice(0, prefix.length), prefix)
}
