import { type Freezing, freezePart } from '../frozen/freeze.ts'
import { refreeze } from '../frozen/refreeze.ts'
import type { Session } from './session.ts'

/** What a draft holds in place of an object that the recipe has read or assigned. */
export abstract class Slot {
  /** What the recipe sees when it reads the slot. */
  abstract readonly visible: object

  /** The frozen value that the slot stands for, under `key`, where the base holds `old`. */
  abstract resolve(old: unknown, key: PropertyKey | undefined, walk: Freezing): unknown
}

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
    const frozen = freezePart(this.visible, key, walk) as object
    const isCopy = frozen !== this.visible
    const shared = refreeze(old, frozen)
    if (shared === old || !isCopy) return shared
    return this.#session.removed?.find(frozen) ?? shared
  }
}

/** A frozen value that goes into a draft as that very reference, since it has been shared already. */
export class Exact extends Slot {
  readonly visible: object

  constructor(value: object) {
    super()
    this.visible = value
  }

  resolve(): object {
    return this.visible
  }
}
