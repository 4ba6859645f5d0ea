// Most storages cannot read and write as one step. In Chromium each process even has its own copy of localStorage, so
// two tabs can both save over one text, and each then hears of a text that lacks its own edit. Merged against the
// wrong base, that would read as a removal. So every text carries a clock, and a writer keeps the revisions of the last
// few seconds. Two are merged only against one that has exactly their common saves; an older one would add some twice.
// Failing that, a writer makes its own saves again, and leaves the others' to them.

import { equals } from '@selfsame/equality'
import { type Stamped, UNSTAMPED, highest, includes, isBaseOf, join } from './clock.ts'

/** A state that has been saved, by this writer or another. */
export interface Revision extends Stamped {
  /** Decodes a text when it is first called, and throws if that cannot be loaded. */
  state(): unknown
  /** For a save by this writer: that save alone, its previous one, and the state that it was made on. */
  readonly own?: { readonly save: Stamped; readonly previous: Stamped; readonly before: unknown }
}

/** With `isQuiet` the result is only a base or a trial, so its conflicts are nobody's news. */
export type Merge = (base: unknown, mine: unknown, theirs: unknown, isQuiet: boolean) => unknown

const KEPT_MILLISECONDS = 10_000
const MOST_KEPT = 100

export function revisionOf({ origin, clock }: Stamped, state: unknown): Revision {
  return { origin, clock, state: () => state }
}

export class Lineage {
  #head: Revision = revisionOf(UNSTAMPED, undefined)
  #recent: { readonly revision: Revision; readonly time: number }[] = []
  readonly #isAtomic: boolean

  /** Where saves are atomic, what is stored includes every earlier save, and nothing need be kept. */
  constructor(isAtomic: boolean) {
    this.#isAtomic = isAtomic
  }

  /** Every save that this writer knows of. The source's unsaved writes are on top of its state. */
  get head(): Revision {
    return this.#head
  }

  /** Forgets all earlier saves. */
  beginWith(revision: Revision): void {
    this.#head = revision
    this.#recent = []
  }

  moveTo(revision: Revision): void {
    this.#keep(this.#head)
    this.#head = revision
  }

  /** Whether a revision began under the key after all that this writer knows was removed. */
  isUnrelated(revision: Stamped): boolean {
    const { origin } = this.#head
    const isCommon = (each: Revision): boolean => includes(revision, each)
    return origin !== undefined && origin !== revision.origin && !this.#known().some(isCommon)
  }

  /** The head that follows from finding `stored` under the key: that, with what it lacks put back. */
  withStored(stored: Revision, merge: Merge): Revision {
    // Two writers may merge the same saves in different ways, so even an equal clock is taken.
    if (includes(stored, this.#head)) return stored
    // A race lasts for moments. Later, a text that lacks our saves was put there on purpose.
    if (this.#known().length === 1) return stored
    this.#keep(stored)
    const whole = this.#combine(this.#head, stored, merge)
    if (whole) return whole
    return this.#known()
      .sort((a, b) => highest(a) - highest(b))
      .reduce(
        (result, revision) => this.#combine(revision, result, merge) ?? again(revision, result, merge),
        stored,
      )
  }

  /** The head that follows from hearing of a text that has since been written over, if that brings anything. */
  withOverwritten(heard: Revision, merge: Merge): Revision | undefined {
    if (this.isUnrelated(heard)) return undefined
    this.#keep(heard)
    return includes(this.#head, heard) ? undefined : this.#combine(this.#head, heard, merge)
  }

  /** The saves of both, if their base is known or can be put together from what is. */
  #combine(mine: Revision, theirs: Revision, merge: Merge, isBase = false): Revision | undefined {
    if (includes(theirs, mine)) return theirs
    if (includes(mine, theirs)) return mine
    const common = this.#known().filter((each) => includes(mine, each) && includes(theirs, each))
    common.sort((a, b) => highest(b) - highest(a))
    const base =
      common.find((each) => isBaseOf(each, mine, theirs)) ??
      common.reduce((all, each) => this.#combine(each, all, merge, true) ?? all, common[0])
    if (!base || !isBaseOf(base, mine, theirs)) return undefined
    return revisionOf(join(mine, theirs), merge(base.state(), mine.state(), theirs.state(), isBase))
  }

  #known(): Revision[] {
    this.#forgetOld()
    return [this.#head, ...this.#recent.map((entry) => entry.revision)]
  }

  #keep(revision: Revision): void {
    if (!this.#isAtomic) this.#recent.unshift({ revision, time: Date.now() })
    this.#forgetOld()
  }

  #forgetOld(): void {
    const oldest = Date.now() - KEPT_MILLISECONDS
    this.#recent = this.#recent.filter(({ time }, index) => time >= oldest && index < MOST_KEPT)
  }
}

/** `target`, with the save that made `revision`, if that was this writer's own. */
function again(revision: Revision, target: Revision, merge: Merge): Revision {
  const { own } = revision
  if (!own || includes(target, own.save) || !includes(target, own.previous)) return target
  const state = merge(own.before, revision.state(), target.state(), true)
  // A save that cannot be taken back again touches what another's missing save made, and must wait for that.
  const isApart = equals(merge(revision.state(), own.before, state, true), target.state())
  return isApart ? revisionOf(join(target, own.save), state) : target
}
