import { ValueError } from '@selfsame/core'
import { kindOf } from '@selfsame/core/internal/kinds'
import { shared } from '@selfsame/core/internal/realm'
import { identical } from '@selfsame/equality/internal'
import { freeze } from '@selfsame/records'
import { type Outcome, markHeld, refreeze } from '@selfsame/records/internal'
import { write } from '../graph/cycles.ts'
import { stateAtBatchStart } from '../graph/effects.ts'
import { read, signal, untracked, unwrap, wrap } from '../graph/engine.ts'
import type { Keeper } from '../graph/source.ts'
import { inTurn } from '../graph/turns.ts'
import type { Root } from './location.ts'
import { partAt } from './paths.ts'

/** The frozen state that a store and all its paths have in common. */
export interface State extends Root {
  set(this: void, next: unknown): void
  /** Replaces the state with what a recipe makes of it. That is frozen and shared already. */
  change(this: void, run: (state: unknown) => Outcome): void
  /** `identical`, for two values of the part that lies `depth` keys down. */
  isUnchanged(this: void, previous: unknown, next: unknown, depth: number): boolean
}

export function createState(initial: unknown, keeper: Keeper): State {
  let state: unknown = freeze(initial)
  markHeld(state)
  const node = signal(wrap(state), keeper)
  let isChanging = false
  /** The keys that lead to a place that the last recipe changed. */
  let changedPath: readonly unknown[] = []

  function checkIdle(): void {
    if (isChanging) throw nestedWrite()
    shared.inspector?.writing()
  }

  function isUnchanged(previous: unknown, next: unknown, depth: number): boolean {
    if (Object.is(previous, next)) return true
    return !differAt(previous, next, changedPath, depth) && identical(previous, next)
  }

  function replace(next: unknown): void {
    if (Object.is(next, state)) return
    if (typeof next === 'object') markHeld(next, state)
    inTurn(() => {
      write(node, wrap(next))
      shared.inspector?.wrote(root, state, next)
      state = next
    })
  }

  function commit(next: unknown): void {
    if (Object.is(next, state)) return
    const start = stateAtBatchStart(node, state)
    // Back where the batch began, the state gets its old reference, and the engine then notifies nobody.
    replace(start !== state && isUnchanged(start, next, 0) ? start : next)
  }

  const root: State = {
    get: () => unwrap(read(node)),
    isUnchanged,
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
      changedPath = outcome.changedPath
      commit(outcome.value)
    },
  }
  return root
}

/**
 * Whether two values are seen to differ at the end of `path`, taken from its key number `from`. Looking where the
 * last change was spares each subscriber a scan of the list that holds it. A wrong path only finds nothing.
 */
function differAt(previous: unknown, next: unknown, path: readonly unknown[], from: number): boolean {
  for (let depth = from; depth < path.length; depth++) {
    const key = path[depth]
    if (!canFollow(previous, key) || !canFollow(next, key)) return false
    previous = partAt(previous, key)
    next = partAt(next, key)
  }
  return from < path.length && !identical(previous, next)
}

/** Whether what `value` has under `key` is a part of it, and not something that a getter makes. */
function canFollow(value: unknown, key: unknown): boolean {
  const kind = kindOf(value)
  if (kind === 'map') return true
  if (typeof key === 'object') return false
  if (kind === 'record') return Object.hasOwn(value as object, key as PropertyKey)
  return kind === 'object' || kind === 'array'
}

function nestedWrite(): ValueError {
  return new ValueError('invalid-argument', 'A store was written to from inside its own recipe', {
    advice: 'Make that change on the draft, or after the update.',
  })
}
