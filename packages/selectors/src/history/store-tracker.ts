import { identical } from '@selfsame/equality/internal'
import type { Root } from '../store/location.ts'
import { type Path, type PathSpan, differsAt, revertedAt, spansBetween, startsWith } from './path-spans.ts'
import { changesNothing, isEmpty, revertedTogether } from './span.ts'
import type { Change, Tracker } from './tracker.ts'

/** Follows some paths in one store. The empty path is the whole state. */
export class StoreTracker implements Tracker {
  readonly owner: Root
  readonly paths: Path[] = []
  /**
   * The whole state that each change leads back to, so that undoing a path restores that reference too. They are
   * let go once the rest of the state changes, when they are of no more use.
   */
  states: WeakMap<Change, { readonly state: unknown }> = new WeakMap()
  #taken: unknown

  constructor(root: Root) {
    this.owner = root
    this.#taken = root.get()
  }

  overlaps(path: Path): boolean {
    return this.paths.some((own) => startsWith(own, path) || startsWith(path, own))
  }

  hasChanged(): boolean {
    const state = this.owner.get()
    return this.paths.some((path) => differsAt(this.#taken, state, path))
  }

  take(): Change | undefined {
    const before = this.#taken
    const after = this.owner.get()
    if (Object.is(before, after)) return undefined
    this.#taken = after
    const spans = spansBetween(before, after, this.paths)
    if (!spans.length) {
      this.states = new WeakMap()
      return undefined
    }
    const change = new StoreChange(this, spans)
    if (spans[0].path.length) this.states.set(change, { state: before })
    return change
  }

  transact(action: () => void): void {
    const state = this.owner.get()
    try {
      action()
    } catch (error) {
      if (!Object.is(this.owner.get(), state)) this.owner.restore(state)
      throw error
    }
  }
}

class StoreChange implements Change {
  readonly #tracker: StoreTracker
  #spans: readonly PathSpan[]

  constructor(tracker: StoreTracker, spans: readonly PathSpan[]) {
    this.#tracker = tracker
    this.#spans = spans
  }

  get isEmpty(): boolean {
    return this.#spans.every(isEmpty)
  }

  changesNothing(): boolean {
    return this.#spans.every(changesNothing)
  }

  absorb(later: this): void {
    const spans = this.#spans
    const laterSpans = later.#spans
    if (spans.length === laterSpans.length && spans.every(({ path }, at) => path === laterSpans[at].path)) {
      const befores = revertedTogether(
        spans,
        laterSpans.map(({ before }) => before),
      )
      this.#spans = laterSpans.map(({ path, after }, at) => ({ path, before: befores[at], after }))
    } else {
      const { owner, paths } = this.#tracker
      const state = owner.get()
      const start = revertedAt(revertedAt(state, laterSpans), spans)
      this.#spans = spansBetween(start, state, paths)
    }
  }

  copy(): Change {
    return new StoreChange(this.#tracker, this.#spans)
  }

  revert(): void {
    const { owner, states } = this.#tracker
    const state = revertedAt(owner.get(), this.#spans)
    const earlier = states.get(this)
    owner.restore(earlier && identical(earlier.state, state) ? earlier.state : state)
  }
}
