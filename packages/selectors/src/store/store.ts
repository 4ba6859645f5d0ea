import { ValueError } from '@selfsame/core'
import { checkFunction } from '@selfsame/core/internal'
import { identical } from '@selfsame/equality/internal'
import { freeze, produce } from '@selfsame/records'
import { refreeze } from '@selfsame/records/internal'
import { computed, derivedGetter } from '../graph/computed.ts'
import { write } from '../graph/cycles.ts'
import { stateAtBatchStart } from '../graph/effects.ts'
import { read as readNode, signal, untracked, unwrap, wrap } from '../graph/engine.ts'
import { inTurn } from '../graph/turns.ts'
import { partAt, writeAt } from './paths.ts'
import { markHeld } from '../graph/derived-sharing.ts'
import { Keeper, Source } from '../graph/source.ts'
import type { Store } from './types.ts'

/** What a store and all its paths have in common. */
interface Root {
  get(this: void): unknown
  set(this: void, next: unknown): void
  /** Replaces the state with what `makeNext` makes of it. */
  change(this: void, makeNext: (state: unknown) => unknown): void
}

// Unlike `share`, this never makes a copy, so the value of a path stays the very part that is in the state.
function keepIfUnchanged(previous: unknown, next: unknown): unknown {
  return identical(previous, next) ? previous : next
}

/** The store for one path in the state, or for all of it. */
class Writable extends Source<unknown> {
  declare readonly set: (next: unknown) => void
  declare readonly update: (recipe: (draft: unknown) => unknown) => void
  declare readonly select: (selector: (state: unknown) => unknown) => unknown
  declare readonly at: (...path: unknown[]) => Writable

  constructor(root: Root, path: readonly unknown[], keeper: Keeper) {
    const read = (state: unknown): unknown => path.reduce(partAt, state)
    const get = path.length
      ? derivedGetter(() => read(root.get()), undefined, keepIfUnchanged, keeper)
      : root.get
    const change = (makePart: (part: unknown) => unknown): void =>
      root.change((state) => {
        const part = read(state)
        const next = makePart(part)
        if (!path.length) return next
        return Object.is(next, part) ? state : produce(state, (draft) => writeAt(draft, path, next))
      })

    super(get, keeper)
    this.set = path.length ? (next) => change(() => next) : root.set
    this.update = (recipe) => {
      checkFunction("update's recipe", recipe)
      change((part) => produce(part, recipe))
    }
    this.select = (selector) => {
      checkFunction("select's argument", selector)
      return computed(() => selector(get()))
    }
    this.at = (...keys) => (keys.length ? new Writable(root, [...path, ...freeze(keys)], new Keeper()) : this)
  }
}

/**
 * A store of frozen state. Every new state goes through `share`, so one that is unchanged wakes nobody.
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
  let state: unknown = freeze(initial)
  markHeld(state)
  let isChanging = false
  const node = signal(wrap(state), keeper)

  function set(given: unknown): void {
    if (isChanging) throw nestedWrite()
    const next = typeof given === 'object' ? refreeze(state, given) : given
    if (Object.is(next, state)) return
    const start = stateAtBatchStart(node, state)
    // Back where the batch began, the state gets its old reference, and the engine then wakes nobody.
    const final = start !== state && identical(start, next) ? start : next
    if (typeof final === 'object') markHeld(final, state)
    inTurn(() => {
      write(node, wrap(final))
      state = final
    })
  }

  function change(makeNext: (state: unknown) => unknown): void {
    if (isChanging) throw nestedWrite()
    isChanging = true
    let next: unknown
    try {
      next = untracked(() => makeNext(state))
    } finally {
      isChanging = false
    }
    set(next)
  }

  return new Writable({ get: () => unwrap(readNode(node)), set, change }, [], keeper) as unknown as Store<T>
}

function nestedWrite(): ValueError {
  return new ValueError('invalid-argument', 'A store was written to from inside its own recipe', {
    advice: 'Make that change on the draft, or after the update.',
  })
}
