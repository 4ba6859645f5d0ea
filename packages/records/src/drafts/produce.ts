import { ValueError } from '@selfsame/core'
import {
  FROZEN,
  checkFunction,
  flagsOf,
  isThenable,
  kindOf,
  recognise,
  shared,
} from '@selfsame/core/internal'
import { copyAtom } from '../frozen/copy-atom.ts'
import { identical } from '@selfsame/equality/internal'
import { MapDraft, SetDraft } from './collection-drafts.ts'
import { ObjectDraft, finishPart } from './object-draft.ts'
import type { Finish, Session } from './session.ts'
import { freeze, freezePart, snapshot, startFreezing } from '../frozen/freeze.ts'
import type { Draft, Freezable, Frozen } from '../types.ts'

/** Edits a draft of a `T`, or returns a value to replace it. */
export type Recipe<T> = (draft: Draft<T>) => Freezable<T> | undefined | void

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
export function produce<T>(base: T, recipe: NoInfer<Recipe<T>>): Frozen<T> {
  checkFunction("produce's recipe", recipe)
  const frozen: unknown = freeze(base)
  const session: Session = { drafts: new Map(), isOver: false, draftOf: (value) => draftOf(value, session) }
  const walk = startFreezing(FROZEN, (value) => {
    const result = session.drafts.get(value)?.(walk)
    if (result) (walk.copies ??= new Map()).set(value, result)
    return result
  })

  const { isDrafting = false } = shared
  shared.isDrafting = true
  try {
    const draft = session.draftOf(frozen)
    const returned: unknown = recipe(draft as Draft<T>)
    if (returned instanceof Promise && !isThenable(frozen)) throw asynchronous(returned)
    const edited = freezePart(draft, undefined, walk)
    if (returned === undefined || returned === draft) return edited as Frozen<T>
    if (!Object.is(edited, frozen)) throw editedAndReturned()
    return finishPart(returned, frozen, undefined, session, walk) as Frozen<T>
  } finally {
    shared.isDrafting = isDrafting
    session.isOver = true
  }
}

/**
 * Returns `value`, typed as a draft. The compiler needs it to put something read-only, such as a frozen list or
 * a record that has one, into a draft.
 */
export function castDraft<T>(value: T): Draft<T> {
  return value as Draft<T>
}

function draftOf(value: unknown, session: Session): unknown {
  // What the recipe itself has put in, and has not frozen, stays its own to edit.
  if (typeof value !== 'object' || value === null || !(recognise(value) & FROZEN)) return value
  const kind = kindOf(value)
  const register = (draft: object, finish: Finish): object => {
    session.drafts.set(draft, finish)
    return draft
  }
  if (kind === 'object' || kind === 'array' || kind === 'record') {
    const draft = new ObjectDraft(value, kind, session)
    return register(draft.proxy, (walk) => draft.finish(walk))
  }
  if (kind === 'map' || kind === 'set') {
    const draft =
      kind === 'map' ? new MapDraft(value as never, session) : new SetDraft(value as never, session)
    return register(draft, (walk) => draft.finish(walk))
  }
  // Immutable atoms, such as Temporal's, have no flags.
  if (kind !== 'atom' || !flagsOf(value)) return value
  const copy = copyAtom(value)
  return register(copy, () => {
    const result = snapshot(copy)
    return identical(value, result) ? value : result
  })
}

function asynchronous(promise: Promise<unknown>): ValueError {
  // The rest of the recipe will fail on its closed draft, and nobody waits for it.
  promise.catch(() => {})
  return new ValueError('invalid-argument', 'A recipe returned a promise', {
    advice: 'Await what you need first, then edit the draft.',
  })
}

function editedAndReturned(): ValueError {
  return new ValueError('invalid-argument', 'A recipe both edited its draft and returned a value', {
    advice: 'Do one or the other. An arrow function that only edits needs braces.',
  })
}
