// How a recipe runs.
//
// The recipe gets a draft of the frozen base. Reading an object out of a draft makes a draft of that object, which
// the parent holds in a slot; assigning puts the value in a slot. Nothing else is copied or visited, except that an
// array, map or set gets one shallow copy when it is first edited.
//
// When the recipe returns, each draft builds its result from its slots alone. An assigned object is frozen and
// shared with what stood in its place. A draft whose slots all come to what the base has gives the base, so an
// unchanged part keeps its reference. What is known about the base, such as its flags and hash, is passed on to the
// result, and nobody has to walk the result afterwards to find out what changed.
import { ValueError } from '@selfsame/core'
import { isThenable } from '@selfsame/core/internal/checks'
import { type Dictionary, copyKindOf } from '@selfsame/core/internal/kinds'
import { FROZEN, flagsOf, recognise } from '@selfsame/core/internal/mark'
import { share } from '@selfsame/equality'
import { type Freezing, setFinisher } from '../frozen/walk.ts'
import { startFreezing } from '../frozen/collections.ts'
import { ArrayDraft } from './array-draft.ts'
import { AtomDraft } from './atom-draft.ts'
import { type Changes, Draft, draftBehind } from './draft.ts'
import { NOTHING } from './immer.ts'
import { InstanceDraft, RecordDraft, isImmerable, withoutDrafts } from './instance-drafts.ts'
import { MapDraft } from './map-draft.ts'
import { ObjectDraft } from './object-draft.ts'
import { Session, type StoreWrite } from './session.ts'
import { SetDraft } from './set-draft.ts'
import { Assigned } from './assigned.ts'

/** What a recipe has made of its base. */
export interface Outcome {
  /** The frozen result. It is the base itself if nothing changed. */
  readonly value: unknown
  /** The keys that lead to one place where the two differ, as far as that is known. */
  readonly changedPath: readonly unknown[]
  /** Every key under which the two differ, if that is known. */
  readonly changes?: Changes | undefined
}

/** The session of the innermost recipe that is running. */
let running: Session | undefined

/** Lets `recipe` edit a draft of the frozen `base`. */
export function runRecipe(base: unknown, recipe: (draft: never) => unknown, write?: StoreWrite): Outcome {
  const session = new Session(draftOf, baseOf, write)
  const outerSession = running
  const outerFinisher = setFinisher(finish)
  running = session
  try {
    const root = typeof base === 'object' && base !== null ? draftOf(base, session) : undefined
    const visible = root ? root.visible : base
    const returned = recipe(visible as never)
    if (returned instanceof Promise && !isThenable(base)) throw asynchronous(returned)

    session.phase = 'finishing'
    const walk = startFreezing(FROZEN)
    const edited = root ? root.resolve(base, undefined, walk) : base
    if (returned === undefined || returned === visible) {
      const value = withTwinsShared(base, edited, session)
      if (!Object.is(value, edited)) return { value, changedPath: [] }
      return { value, changedPath: root?.changedPath() ?? [], changes: root?.allChanges() }
    }
    if (!Object.is(edited, base)) throw editedAndReturned()
    return { value: replacementOf(base, returned, session, walk), changedPath: [] }
  } finally {
    session.phase = 'closed'
    running = outerSession
    setFinisher(outerFinisher)
  }
}

function replacementOf(base: unknown, returned: unknown, session: Session, walk: Freezing): unknown {
  if (typeof returned === 'object' && returned !== null)
    return withTwinsShared(base, new Assigned(returned, session).resolve(base, undefined, walk), session)
  return returned === NOTHING ? undefined : returned
}

/** Gives equal parts the old references that turn out to be free, and a result that is no change at all the base's. */
function withTwinsShared(base: unknown, result: unknown, session: Session): unknown {
  return session.hasTwins ? share(base, result) : result
}

function baseOf(value: object): object | undefined {
  return (draftBehind(value) ?? (running?.atoms?.get(value) as Draft | undefined))?.base
}

/** Lets `freeze` turn a draft into its value at the cost of its edits, wherever it meets one. */
function finish(value: object, key: PropertyKey | undefined, walk: Freezing): object {
  const draft = draftBehind(value) ?? running?.atoms?.get(value)
  if (draft instanceof Draft) {
    const resolved = draft.resolve(undefined, key, walk)
    draft.session.noteResolved(resolved)
    return resolved
  }
  return isImmerable(value as Dictionary) ? withoutDrafts(value as Dictionary) : value
}

function draftOf(value: object, session: Session): Draft | undefined {
  // What the recipe itself has put in, and has not frozen, stays its own to edit.
  if (!(recognise(value) & FROZEN)) return undefined
  switch (copyKindOf(value)) {
    case 'object':
      return new ObjectDraft(value, session)
    case 'array':
      return new ArrayDraft(value, session)
    case 'record':
      return new RecordDraft(value, session)
    case 'map':
      return new MapDraft(value as ReadonlyMap<unknown, unknown>, session)
    case 'set':
      return new SetDraft(value as ReadonlySet<unknown>, session)
    case 'atom':
      // Immutable atoms, such as Temporal's, have no flags.
      return flagsOf(value) ? new AtomDraft(value, session) : undefined
    default:
      return isImmerable(value as Dictionary)
        ? new InstanceDraft(withoutDrafts(value as Dictionary), session)
        : undefined
  }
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
