import { type Dictionary, kindOf } from '@selfsame/core/internal/kinds'
import { keysOf, objectFrom, partsOf } from '@selfsame/core/internal/parts'
import { Immer } from 'immer'
import { freeze } from '../frozen/freeze.ts'
import type { Draft } from './draft.ts'

// immer's `isDraft`, `original` and `current` ask an object for its state, and read that state's fields. Their
// names are private, and differ in immer's production build. So we take the state of a real immer draft as a
// pattern, and tell each field's role from what it holds there.

/** The key under which immer asks a draft for its state. */
export const immerStateKey: unique symbol = Symbol.for('immer-state')

/** The key by which a class asks immer to draft its instances: immer's `immerable`. */
export const immerableKey: unique symbol = Symbol.for('immer-draftable')

interface Pattern {
  readonly base: object
  readonly state: Dictionary
}

const EDITED = 'edited'
let objectPattern: Pattern | undefined
let arrayPattern: Pattern | undefined

function patternFrom(base: object): Pattern {
  let state: Dictionary = {}
  // Our own instance, so that immer's global settings neither change nor matter.
  new Immer({ autoFreeze: false }).produce(base, (draft: Dictionary) => {
    draft[0] = EDITED
    state = Object.assign({}, draft[immerStateKey] as Dictionary)
  })
  return { base, state }
}

function patternFor(base: object): Pattern {
  if (Array.isArray(base)) arrayPattern ??= patternFrom([])
  else objectPattern ??= patternFrom({})
  return (Array.isArray(base) ? arrayPattern : objectPattern)!
}

/** A draft's state, for one question from immer. Nothing is worked out until a field is read. */
export function immerStateOf(draft: Draft): object {
  // `original` reads only the base. `current` first asks whether there are edits, and if not returns the base.
  // Told that there are none, it passes on our own snapshot, in which dates are copies and maps work by value.
  let wantsSnapshot = false
  return new Proxy(
    {},
    {
      get(_, name): unknown {
        const { base, state } = patternFor(draft.base)
        const field = state[name]
        if (field === base) return wantsSnapshot ? snapshotOf(draft) : draft.base
        if ((field as Dictionary | undefined)?.[0] === EDITED) return draft.visible
        if (field !== true) return field
        wantsSnapshot = true
        return false
      },
    },
  )
}

function snapshotOf({ session, visible }: Draft): unknown {
  const outer = session.preview
  const built = new Set<unknown>()
  session.preview = built
  try {
    return unfreezeBuilt(freeze(visible), built)
  } finally {
    session.preview = outer
  }
}

/** As with immer, the edited objects and arrays in a snapshot are writable, and the rest are the base's own. */
function unfreezeBuilt(value: unknown, built: ReadonlySet<unknown>): unknown {
  const kind = built.has(value) && kindOf(value)
  if (kind !== 'array' && kind !== 'object') return value
  const container = value as object
  if (kind === 'array') return Object.assign([], unfreezeParts(container, 'object', built))
  return unfreezeParts(container, kind, built)
}

function unfreezeParts(container: object, kind: 'object', built: ReadonlySet<unknown>): object {
  const parts = partsOf(container, kind).map((part) => unfreezeBuilt(part, built))
  return objectFrom(keysOf(container, kind), parts, container)
}
