import { ValueError } from '@selfsame/core'
import { checkFunction } from '@selfsame/core/internal'
import { share } from '@selfsame/equality'
import { identical } from '@selfsame/equality/internal'
import { freeze, produce } from '@selfsame/records'
import { batch as engineBatch, signal, untracked } from '@preact/signals-core'
import { computed, derivedGetter } from './computed.ts'
import { write } from './cycles.ts'
import { stateAtBatchStart } from './effects.ts'
import { unwrap, wrap } from './engine.ts'
import { partAt, writeAt } from './paths.ts'
import { Keeper, Source } from './source.ts'
import type { Store } from './store-types.ts'

/** Replaces a store's value with what `change` makes of it. */
type Change = (change: (current: unknown) => unknown) => void

class Writable extends Source<unknown> {
  declare readonly set: (next: unknown) => void
  declare readonly update: (recipe: (draft: unknown) => unknown) => void
  declare readonly select: (selector: (state: unknown) => unknown) => unknown
  declare readonly at: (...path: unknown[]) => Writable

  constructor(get: () => unknown, set: (next: unknown) => void, change: Change, keeper: Keeper) {
    super(get, keeper)
    this.set = set
    this.update = (recipe) => change((current) => produce(current, recipe))
    this.select = (selector) => {
      checkFunction("select's argument", selector)
      return computed(() => selector(get()))
    }
    this.at = (...path) => (path.length ? storeAt(get, change, freeze(path)) : this)
  }
}

function storeAt(getParent: () => unknown, changeParent: Change, path: readonly unknown[]): Writable {
  const keeper = new Keeper()
  const read = (parent: unknown): unknown => path.reduce(partAt, parent)
  // Unlike `share`, this never makes a copy, so the value stays the very part that is in the state.
  const keepIfUnchanged = (previous: unknown, next: unknown): unknown =>
    identical(previous, next) ? previous : next
  const change: Change = (makePart) =>
    changeParent((parent) => {
      const part = read(parent)
      const next = makePart(part)
      return Object.is(next, part) ? parent : produce(parent, (draft) => writeAt(draft, path, next))
    })
  const get = derivedGetter(() => read(getParent()), undefined, keepIfUnchanged, keeper)
  return new Writable(get, (next) => change(() => next), change, keeper)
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
  let isChanging = false
  const node = signal(wrap(state), keeper)

  function set(given: unknown): void {
    if (isChanging) throw nestedWrite()
    const next = typeof given === 'object' ? settle(given) : given
    if (Object.is(next, state)) return
    const start = stateAtBatchStart(node, state)
    // Back where the batch began, the state gets its old reference, and the engine then wakes nobody.
    const final = start !== state && identical(start, next) ? start : next
    engineBatch(() => {
      write(node, wrap(final))
      state = final
    })
  }

  // Sharing comes first too, so that unchanged parts are not even copied.
  function settle(given: unknown): unknown {
    const shared = share(state, given)
    const frozen: unknown = freeze(shared)
    return frozen === shared ? frozen : share(state, frozen)
  }

  const change: Change = (makeNext) => {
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

  return new Writable(() => unwrap(node.value), set, change, keeper) as unknown as Store<T>
}

function nestedWrite(): ValueError {
  return new ValueError('invalid-argument', 'A store was written to from inside its own recipe', {
    advice: 'Make that change on the draft, or after the update.',
  })
}
