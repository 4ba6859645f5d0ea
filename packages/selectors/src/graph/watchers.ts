// Telling the selectors of one source when their results change.
//
// A watcher starts with an effect of its own. But the rows of a long list each pick one part of the same store,
// and at every write the graph would spend several times as long on each as its selector takes. So once a source
// has many watchers, one effect runs their selectors in a loop. A watcher gives up its own effect when a write has
// left its result the very same, and takes it back when the result differs. The loop only decides whom to notify:
// results always come from the graph.

import { shared } from '@selfsame/core/internal/realm'
import { effect, untracked, unwrap, withReplay } from './engine.ts'
import type { Readable } from './source.ts'

/** How many watchers make a loop worth its own effect. */
const MANY = 16

/** Stands for a state or result that was an error. */
const FAILED = {}

const crowds = new WeakMap<object, Crowd>()

/** Calls `onChange` each time that `read` may have a new result, but not at once. */
export function onChanges(read: () => unknown, onChange: () => void): () => void {
  let hasStarted = false
  const stop = effect(() => {
    // The reader meets an error when it next asks for the value.
    attempt(read)
    if (hasStarted) untracked(onChange)
  })
  hasStarted = true
  return stop
}

function attempt(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    return FAILED
  }
}

/** Follows `getResult`, which is the graph's cached result of `selector` on `source`. */
export class Watcher {
  readonly onChange: () => void
  readonly #selector: (state: never) => unknown
  readonly #getResult: () => unknown
  readonly #crowd: Crowd
  #result: unknown
  #stopOwnEffect: (() => void) | undefined

  constructor(
    source: Pick<Readable<unknown>, 'get'>,
    selector: (state: never) => unknown,
    getResult: () => unknown,
    onChange: () => void,
  ) {
    this.onChange = onChange
    this.#selector = selector
    this.#getResult = getResult
    this.#crowd = crowds.get(source) ?? new Crowd(source)
    this.#startOwnEffect()
    this.#crowd.add(this)
  }

  stop(): void {
    this.#stopOwnEffect?.()
    this.#crowd.remove(this)
  }

  /** Notes a result that the reader took. One from the middle of a batch may be gone before the loop sees it. */
  noteResult(result: unknown): void {
    if (Object.is(result, this.#result)) return
    this.#result = result
    if (!this.#stopOwnEffect) this.#startOwnEffect()
  }

  /** The loop's step. Returns whether the reader must be notified. */
  check(state: unknown): boolean {
    if (this.#stopOwnEffect) {
      this.#joinOrLeave(state)
      return false
    }
    if (this.#isUnchanged(state)) {
      shared.inspector?.ran(this.#result, this.#result)
      return false
    }
    this.#startOwnEffect()
    return true
  }

  #isUnchanged(state: unknown): boolean {
    try {
      return state !== FAILED && Object.is(this.#selector(state as never), this.#result)
    } catch {
      return false
    }
  }

  /** A selector that reads other readables stays out, or each of their changes would run the whole loop. */
  #joinOrLeave(state: unknown): void {
    let readsOthers = false
    const isUnchanged = withReplay(
      (node) => {
        readsOthers = true
        return unwrap(node.peek())
      },
      () => this.#isUnchanged(state),
    )
    if (isUnchanged && !readsOthers) {
      this.#stopOwnEffect!()
      this.#stopOwnEffect = undefined
    } else {
      this.#crowd.remove(this)
    }
  }

  #startOwnEffect(): void {
    this.#stopOwnEffect = onChanges(() => {
      this.#result = attempt(this.#getResult)
    }, this.onChange)
  }
}

/** The watchers of one source that are in its loop, or may yet join it. */
class Crowd {
  readonly #source: Pick<Readable<unknown>, 'get'>
  readonly #watchers = new Set<Watcher>()
  #stopLoop: (() => void) | undefined

  constructor(source: Pick<Readable<unknown>, 'get'>) {
    this.#source = source
    crowds.set(source, this)
  }

  add(watcher: Watcher): void {
    this.#watchers.add(watcher)
    if (this.#watchers.size >= MANY) this.#stopLoop ??= effect(() => this.#loop())
  }

  remove(watcher: Watcher): void {
    this.#watchers.delete(watcher)
    if (this.#watchers.size > 0) return
    this.#stopLoop?.()
    this.#stopLoop = undefined
  }

  #loop(): void {
    const state = attempt(this.#source.get)
    // The effect's first run only subscribes.
    if (!this.#stopLoop) return
    const changed: Watcher[] = []
    for (const watcher of this.#watchers) {
      if (watcher.check(state)) changed.push(watcher)
    }
    untracked(() => changed.forEach((watcher) => watcher.onChange()))
  }
}
