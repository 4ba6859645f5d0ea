import { identical } from '@selfsame/equality/internal'
import { copyAtom } from '../frozen/copy-atom.ts'
import { freeze } from '../frozen/freeze.ts'
import { Draft } from './draft.ts'
import type { Session } from './session.ts'

/** The draft of a date, a URL or binary data: a plain copy, which is compared with the base at the end. */
export class AtomDraft extends Draft {
  readonly visible: object

  constructor(base: object, session: Session) {
    super(base, session)
    this.visible = copyAtom(base)
    session.atoms ??= new Map()
    session.atoms.set(this.visible, this)
  }

  protected isUntouched(): boolean {
    return false
  }

  protected build(): object {
    // Freezing the visible copy itself would lead back here.
    const result = freeze(copyAtom(this.visible))
    return identical(this.base, result) ? this.base : result
  }
}
