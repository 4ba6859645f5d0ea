// All that drafts know of immer's internals. None of its code is imported. test/immer-builds.node.test.js runs its
// real builds against this file, and fails when they move.
//
// immer asks a draft for its state, and reads that state's fields. Their names are private, and its production builds
// shorten them, differently from one release to the next. So we go by what is asked, as far as that tells:
// - `current` first probes the value, to see whether it is frozen or could be drafted. Then it reads whether the state
//   has edits, and if not returns its base. We say that there are none, and give our own snapshot for the base.
// - `produce`, given one of our drafts, reads the copy and the type, whose short names have held still. It also reads
//   the scope, only to see that it is not its own.
// - `original` reads the base, which is our answer to anything else.
import { ValueError } from '@selfsame/core'
import type { Draft } from './draft.ts'
import { snapshotOf } from './snapshot.ts'

/** The key under which immer asks a draft for its state. */
export const immerStateKey: unique symbol = Symbol.for('immer-state')

/** The key by which a class asks immer to draft its instances: immer's `immerable`. */
export const immerableKey: unique symbol = Symbol.for('immer-draftable')

/** immer's `nothing`, which a recipe returns to make the result `undefined`. */
export const NOTHING: unique symbol = Symbol.for('immer-nothing')

const COPY_NAMES: unknown[] = ['copy_', 'e']
const TYPE_NAMES: unknown[] = ['type_', 'o', 'r']

const probed = new WeakSet<Draft>()

/** Notes that a draft was asked whether it is frozen or `immerable`, so the next question may be from `current`. */
export function noteProbe(draft: Draft): void {
  probed.add(draft)
}

/** Notes that a map's draft has been read since, as `produce` does after the same probe and `current` does not. */
export function forgetProbe(draft: Draft): void {
  probed.delete(draft)
}

/** A draft's state, for one question from immer. Nothing is worked out until a field is read. */
export function immerStateOf(draft: Draft): object {
  const isForCurrent = probed.delete(draft)
  let hasDeniedEdits = false
  function get(_: object, name: PropertyKey): unknown {
    if (COPY_NAMES.includes(name)) return draft.visible
    if (!isForCurrent) return TYPE_NAMES.includes(name) ? immerTypeOf(draft.visible) : draft.base
    if (hasDeniedEdits) return snapshotOf(draft)
    hasDeniedEdits = true
    return false
  }
  return new Proxy({}, { get })
}

function immerTypeOf(value: object): number {
  if (value instanceof Set) return 3
  if (value instanceof Map) return 2
  return Array.isArray(value) ? 1 : 0
}

/** Lets `current` read a record's draft, but keeps `produce` from copying it, which would skip its validation. */
export class RecordGuard {
  #lastKey: PropertyKey | undefined
  #isOffered = false

  /** Notes that `key` was read. */
  noteRead(key: PropertyKey): void {
    this.#lastKey = key
  }

  /** The answer to `immerable`. `current` asks for the state just before, and `produce` does not. */
  offer(): boolean {
    const isAfterState = this.#lastKey === immerStateKey
    this.#lastKey = immerableKey
    this.#isOffered ||= isAfterState
    return isAfterState
  }

  /** Having heard yes, `current` probes. A `produce` that came just after `isDraft` lists the keys instead. */
  withdraw(): void {
    this.#isOffered = false
  }

  checkListing(): void {
    if (!this.#isOffered) return
    this.withdraw()
    throw new ValueError('invalid-argument', 'immer cannot copy a record, since it would not validate it', {
      advice: "Use Selfsame's produce() or replace().",
    })
  }
}
