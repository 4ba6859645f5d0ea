import { identical } from '@selfsame/equality/internal'
import { copyAtom, lookUpByValue } from '../frozen/copy-atom.ts'
import { freeze } from '../frozen/freeze.ts'
import { refreeze } from '../frozen/refreeze.ts'
import { Draft } from './draft.ts'
import type { Session } from './session.ts'

/** The draft of a date, a URL, binary data, or a map or set with state of its own: a plain copy, which is compared with the base at the end. */
export class AtomDraft extends Draft {
  readonly visible: object

  constructor(base: object, session: Session) {
    super(base, session)
    this.visible = lookUpByValue(copyAtom(base))
    session.atoms ??= new Map()
    session.atoms.set(this.visible, this)
  }

  protected isUntouched(): boolean {
    return false
  }

  protected build(): object {
    // Freezing the visible copy itself would lead back here.
    const entries = this.base as ReadonlyMap<unknown, unknown>
    const result = freeze(copyAtom(this.visible, (value, key) => refreeze(entries.get(key), value)))
    return identical(this.base, result) ? this.base : result
  }
}
