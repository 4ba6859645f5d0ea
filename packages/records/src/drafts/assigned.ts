import { type Dictionary, isDraft, kindOf, showsDraft } from '@selfsame/core/internal/kinds'
import { identical } from '@selfsame/equality/internal'
import { type Freezing, freezePart } from '../frozen/walk.ts'
import { refreeze } from '../frozen/refreeze.ts'
import type { Session } from './session.ts'
import { Slot } from './slot.ts'

/** An object that the recipe assigned. It stays the recipe's own to edit, and is copied at the end. */
export class Assigned extends Slot {
  readonly visible: object
  readonly #session: Session

  constructor(value: object, session: Session) {
    super()
    this.visible = value
    this.#session = session
  }

  resolve(old: unknown, key: PropertyKey | undefined, walk: Freezing): unknown {
    const { visible } = this
    const session = this.#session
    if (visible === session.write?.exact) return visible
    const freeze = (value: unknown): unknown => freezePart(value, key, walk)
    if (session.phase === 'open') return this.#snapshot(old, freeze(visible))

    const reserved = typeof old === 'object' && old !== null ? session.placed : undefined
    const isWhole = (part: object): boolean => session.isWhole(part)
    // Sharing before freezing spares copying what is unchanged, but would read drafts through their proxies.
    const next = typeof old === 'object' && !showsDraft(visible) ? visible : freeze(visible)
    const result = refreeze(old, next, { isWhole, reserved, freeze }) as object
    if (result === old) return old
    const isMovedCopy = result !== visible && session.removed?.hasTwinOf(result)
    if (isMovedCopy || (reserved && identical(old, result))) session.hasTwins = true
    return result
  }

  /** The value so far, for a recipe that is still running. */
  #snapshot(old: unknown, frozen: unknown): unknown {
    const { preview } = this.#session
    if (preview) noteCopies(this.visible, frozen, preview)
    return identical(old, frozen) ? old : frozen
  }
}

/** Adds to `copies` each object and array in `frozen` that is a copy of one in the recipe's own `value`. */
function noteCopies(value: unknown, frozen: unknown, copies: Set<unknown>): void {
  const kind = kindOf(value)
  if (value === frozen || (kind !== 'object' && kind !== 'array')) return
  if (isDraft(value as object) || copies.has(frozen)) return
  copies.add(frozen)
  for (const [key, part] of Object.entries(value as object))
    noteCopies(part, (frozen as Dictionary)[key], copies)
}
