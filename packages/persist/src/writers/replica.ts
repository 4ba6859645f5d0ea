import type { Conflict } from '@selfsame/patch'
import { asFirstLoad, asIgnored } from '@selfsame/selectors/internal'
import type { Source } from '../sources/source.ts'
import { UNSTAMPED } from './clock.ts'
import { Lineage, type Revision, revisionOf } from './lineage.ts'

export type OnConflict = (conflict: Conflict) => void

/** Further writes before the first read count together. */
const MOST_EARLY_WRITES = 32

/** One writer's state: the saves that it knows of, and its unsaved writes on top. */
export class Replica {
  readonly lineage: Lineage
  #source: Source
  /** The state after each write before the first read. Even one that is then reversed may differ from what is stored. */
  #early: unknown[] | undefined = []
  /** While the source is not followed: the state that it was left with, and what loads have since made of that. */
  #apart: { readonly left: unknown; state: unknown } | undefined

  constructor(source: Source, isAtomic: boolean) {
    this.#source = source
    this.lineage = new Lineage(isAtomic)
    this.lineage.beginWith(revisionOf(UNSTAMPED, source.read()))
  }

  get hasRead(): boolean {
    return !this.#early
  }

  state(): unknown {
    return this.#apart ? this.#apart.state : this.#source.read()
  }

  hasUnsaved(state: unknown): boolean {
    return !!this.#early?.length || !this.#source.isSame(this.lineage.head.state(), state)
  }

  noteChange(isArrival: boolean): void {
    if (isArrival && this.lineage.head.state() === undefined) this.dropUnsaved()
    else if (this.#early && this.#early.length < MOST_EARLY_WRITES) this.#early.push(this.state())
  }

  /** Lets the next load take the place of the present state. */
  dropUnsaved(): void {
    this.lineage.beginWith(revisionOf(this.lineage.head, this.state()))
  }

  /** Before the first read: what was written after `earlier` left the source is unsaved. */
  goOnFrom(earlier: Replica): void {
    const [left, begun] = [earlier.#apart!.left, this.lineage.head.state()]
    if (this.#source.isSame(left, begun)) return
    this.#early!.unshift(begun)
    this.lineage.beginWith(revisionOf(UNSTAMPED, left))
  }

  noteRead(): void {
    this.#early = undefined
  }

  /** Keeps the present state apart, and leaves the source alone from now on. */
  detach(): void {
    if (this.#apart) return
    const state = this.#source.read()
    this.#apart = { left: state, state }
  }

  /** Follows a source again. What has been written to it since `detach` is unsaved. */
  attach(source: Source): void {
    const apart = this.#apart
    this.#source = source
    this.#apart = undefined
    if (!apart || apart.left === apart.state) return
    asIgnored(source.given, () =>
      source.write(source.merge(apart.left, source.read(), apart.state), () => {}),
    )
  }

  /**
   * Puts the unsaved writes on top of `revision`, and gives the source the result. With `isFresh` that is a beginning,
   * before which nothing can be undone. It throws if the state is refused, and gives a listener's error to `report`.
   */
  load(revision: Revision, isFresh: boolean, onConflict: OnConflict, report: (error: unknown) => void): void {
    const source = this.#source
    let before = this.lineage.head.state()
    let state = revision.state()
    let isEdited = false
    for (const after of [...(this.#early ?? []), this.state()]) {
      if (source.isSame(before, after)) continue
      state = source.merge(before, after, state, onConflict)
      before = after
      isEdited = true
    }

    let isWritten = false
    const onWritten = (): void => {
      isWritten = true
      this.noteRead()
      const head = isEdited ? revision : revisionOf(revision, this.state())
      if (isFresh) this.lineage.beginWith(head)
      else this.lineage.moveTo(head)
    }
    if (this.#apart) {
      this.#apart.state = state
      return onWritten()
    }
    const asLoad = isFresh ? asFirstLoad : asIgnored
    try {
      asLoad(source.given, () => source.write(state, onWritten))
    } catch (error) {
      if (!isWritten) throw error
      report(error)
    }
  }
}
