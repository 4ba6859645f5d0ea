import { type Dictionary, isDraft, kindOf } from '@selfsame/core/internal/kinds'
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
    const { write, preview, removed } = this.#session
    if (this.visible === write?.exact) return this.visible
    const frozen = freezePart(this.visible, key, walk) as object
    if (preview) {
      noteCopies(this.visible, frozen, preview)
      return identical(old, frozen) ? old : frozen
    }
    const isCopy = frozen !== this.visible
    const shared = refreeze(old, frozen, (part) => this.#session.isWhole(part))
    if (shared === old || !isCopy) return shared
    return removed?.find(frozen) ?? shared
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
