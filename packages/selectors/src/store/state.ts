import { ValueError } from '@selfsame/core'
import { shared } from '@selfsame/core/internal/realm'
import { freeze } from '@selfsame/records'
import { type Changes, type Outcome, markHeld, refreeze } from '@selfsame/records/internal'
import { write } from '../graph/cycles.ts'
import { stateAtBatchStart } from '../graph/effects.ts'
import { dependOn, read, signal, untracked, unwrap, wrap } from '../graph/engine.ts'
import { Feed } from '../graph/feed.ts'
import { Keeper } from '../graph/keeper.ts'
import { isUnchanged, noteChange } from '../graph/last-change.ts'
import { inTurn } from '../graph/turns.ts'
import { defaultsOf } from './defaults.ts'
import type { Root } from './location.ts'
import type { PathIndex } from './path-index.ts'

/** The frozen state that a store and all its paths have in common. */
export interface State extends Root {
  set(this: void, next: unknown): void
  /** Replaces the state with what a recipe makes of it. That is frozen and shared already. */
  change(this: void, run: (state: unknown) => Outcome): void
  readonly feed: Feed
  /** The subscribed paths, once there have been many. */
  paths: PathIndex | undefined
}

export function createState(initial: unknown): State {
  let state: unknown = freeze(initial)
  markHeld(state)
  const keeper = new Keeper()
  const node = signal(wrap(state), keeper)
  /** The engine wakes nobody for a batch that ends where it began, but a member may have read the state in between. */
  const writes = signal(0)
  const get = (): unknown => unwrap(read(node))
  const feed = new Feed({ get, node, keeper, follow })
  let count = 0
  let isChanging = false

  function follow(): void {
    dependOn(node)
    dependOn(writes)
  }

  function checkIdle(): void {
    if (isChanging) throw nestedWrite()
    shared.inspector?.writing()
  }

  function replace(next: unknown, changes?: Changes): void {
    if (Object.is(next, state)) return
    if (typeof next === 'object') markHeld(next, state)
    inTurn(() => {
      write(node, wrap(next))
      writes.value = ++count
      root.paths?.noteWrite(state, next, changes)
      shared.inspector?.wrote(root)
      state = next
    })
  }

  function commit(next: unknown, changes?: Changes): void {
    if (Object.is(next, state)) return
    const start = stateAtBatchStart(node, state)
    // Back where the batch began, the state gets its old reference, and the engine then notifies nobody.
    if (start !== state && isUnchanged(start, next)) replace(start)
    else replace(next, changes)
  }

  const root: State = {
    defaults: defaultsOf(state),
    get,
    feed,
    paths: undefined,
    set(given) {
      checkIdle()
      commit(typeof given === 'object' ? refreeze(state, given) : given)
    },
    restore(earlier) {
      checkIdle()
      stateAtBatchStart(node, state)
      replace(earlier)
    },
    change(run) {
      checkIdle()
      isChanging = true
      let outcome: Outcome
      try {
        outcome = untracked(() => run(state))
      } finally {
        isChanging = false
      }
      noteChange(outcome.changedPath)
      commit(outcome.value, outcome.changes)
    },
  }
  return root
}

function nestedWrite(): ValueError {
  return new ValueError('invalid-argument', 'A store was written to from inside its own recipe', {
    advice: 'Make that change on the draft, or after the update.',
  })
}
