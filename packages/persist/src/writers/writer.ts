// One writer's dealings with a key. Three rules keep data from being lost:
// - Nothing is written until the key has been read. If reading fails, each save begins by trying again.
// - A text that cannot be loaded is protected (slot.ts): backed up before it is written over, or left alone.
// - Whatever is read is merged with what this writer has (lineage.ts, replica.ts), and a save reads first.

import type { Conflict } from '@selfsame/patch'
import { randomNumber } from '../host.ts'
import type { Slot, Unsaved } from '../slot.ts'
import type { Task } from '../tasks.ts'
import { type Envelope, unseal } from '../text/envelope.ts'
import type { Format } from '../text/format.ts'
import { type Stamped, UNSTAMPED, advance, highest, includes, join, nameOfText } from './clock.ts'
import { type Merge, type Revision, revisionOf } from './lineage.ts'
import { Replica } from './replica.ts'

/** What a writer tells its owner. None of these may throw. */
export interface Owner {
  onError(error: unknown): void
  onConflict(conflict: Conflict): void
  /** The key is found to have been cleared by another writer. */
  onCleared(): void
}

/** How often one save puts back what a race wrote over. The next save does the rest. */
const MOST_TRIES = 3

const newName = (): string => randomNumber().toString(36)

export class Writer {
  readonly replica: Replica
  /** Set when the key is cleared. From then on nothing is loaded or saved. */
  isCleared = false
  /** Whether the key has been given a new beginning by others since this writer first read it. */
  hasSeenNewOrigin = false
  /** How many milliseconds the last text took to make. */
  encodingTime = 0
  readonly #slot: Slot
  readonly #owner: Owner
  #name = newName()
  #lastSave: Stamped = UNSTAMPED
  #format: Format
  /** The saves that the stored text is known to include. */
  #stored: Stamped = UNSTAMPED
  /** Whether a save is due though nothing was edited, as after a migration. */
  #mustRewrite = false
  /** Whether the next read is the first of a later call of `persist`, whose options may differ. */
  #isResuming = false
  /** Why the text last seen could not be loaded. Its removal then says nothing of the state. */
  #refusal: { readonly error: unknown; isReported: boolean } | undefined
  #writing: Unsaved | undefined
  /** Until the first read: a stopped writer of this source and key, whose storage was another object. */
  #earlier: Writer | undefined

  constructor(slot: Slot, format: Format, owner: Owner) {
    this.#slot = slot
    this.#format = format
    this.#owner = owner
    this.replica = new Replica(format.source, slot.isAtomic)
  }

  resume(format: Format): void {
    this.#format = format
    this.#isResuming = true
    this.replica.attach(format.source)
  }

  /** Takes over the writes made since `earlier` stopped, if the first read shows that the storage is the same. */
  succeed(earlier: Writer): void {
    this.#earlier = earlier
  }

  /** Whether the storage lacks something that this writer has. */
  isAhead(state: unknown = this.replica.state()): boolean {
    if (this.isCleared) return false
    return (
      this.#mustRewrite ||
      this.replica.hasUnsaved(state) ||
      !includes(this.#stored, this.replica.lineage.head)
    )
  }

  /**
   * Reads the key. `heard` is a text that another writer saved, which may have been written over since.
   * With `isQuiet`, a text that cannot be loaded is reported only when a save meets it.
   */
  *load(heard?: string, isQuiet = false): Task {
    // Transactions are synchronous, so any wait outlasts one.
    if (this.#format.source.isBusy()) yield Promise.resolve()
    if (!this.isCleared) yield* this.#slot.transact(this.#read(heard), false, this.#format)
    if (!isQuiet) this.#reportRefusal()
  }

  /**
   * Saves what the storage lacks, and says whether there was anything. A flush also saves a state that has never
   * changed, if nothing was ever stored. A page that is closing would not live to hear from asynchronous storage, so a save
   * that `isUrgent` does not read it first.
   */
  *save(isFlush: boolean, isUrgent: boolean): Task<boolean> {
    const slot = this.#slot
    if (this.#format.source.isBusy()) yield Promise.resolve()
    const state = this.replica.state()
    if (!this.#isDue(state, isFlush)) return false
    const isBlind = isUrgent && this.replica.hasRead && !slot.isSynchronous && !slot.isAtomic
    if (!(yield* slot.transact(this.#readAndWrite(state, isFlush, isBlind), true, this.#format))) return false

    // Reading back shows that the storage keeps what it is given, and whether a slow write crossed another's.
    const mayRace = !slot.isSynchronous && !slot.isAtomic
    for (let tries = 0; tries < MOST_TRIES && (mayRace || !slot.hasHeldText); tries++) {
      yield* this.load()
      if (this.isCleared || includes(this.#stored, this.replica.lineage.head)) break
      yield* this.#readAndWrite(this.replica.state(), false, true)
    }
    return true
  }

  /** Has the slot keep the writes whose saving has not ended, and says whether there are any. */
  leave(): boolean {
    const { head } = this.replica.lineage
    const writing = this.#writing
    const before = writing ? writing.after : head.state()
    const last = { stamp: (writing?.stamp ?? highest(head)) + 1, before, after: this.replica.state() }
    const writes = this.isCleared ? [] : [...(writing ? [writing] : []), last]
    const isChange = ({ before, after }: Unsaved): boolean => !this.#format.source.isSame(before, after)
    this.#slot.leave(writes.filter(isChange), this.#name, this.#format)
    return writes.some(isChange)
  }

  #isDue(state: unknown, isFlush: boolean): boolean {
    return (
      this.isAhead(state) ||
      (isFlush && !this.isCleared && this.#slot.text === undefined && !this.#slot.hasHeldText)
    )
  }

  *#readAndWrite(asked: unknown, isFlush: boolean, isBlind: boolean): Task<boolean> {
    const { replica } = this
    const known = replica.lineage.head
    if (!isBlind) yield* this.#read(undefined)
    this.#reportRefusal()
    const { head } = replica.lineage
    const state = head === known ? asked : replica.state()
    if (!this.#isDue(state, isFlush)) return false
    const start = Date.now()
    const body = this.#slot.encode(this.#format.withUnknown(state), this.#format)
    this.encodingTime = Date.now() - start

    // Putting back what a race wrote over is no new save, so that several writers can do it at once.
    const isNew = this.#mustRewrite || head.origin === undefined || replica.hasUnsaved(state)
    // A stamp claims all of its writer's earlier saves, and others may yet put back one that this state has given up.
    if (!this.#slot.isAtomic && !includes(head, this.#lastSave)) {
      this.#name = newName()
      this.#lastSave = UNSTAMPED
    }
    const name = head.origin === undefined && !this.#slot.isAtomic ? nameOfText(body.body) : this.#name
    const stamped = isNew ? advance(head, name) : head
    const save = { origin: stamped.origin, clock: new Map([[name, highest(stamped)]]) }
    const saved = {
      ...revisionOf(stamped, state),
      ...(isNew && { own: { save, previous: this.#lastSave, before: head.state() } }),
    }
    // A write that fails may leave anything behind.
    this.#mustRewrite = true
    this.#writing = { stamp: highest(saved), before: head.state(), after: state }
    try {
      yield* this.#slot.write(this.#format.write(state, body, saved))
    } finally {
      this.#writing = undefined
    }
    this.#mustRewrite = false
    this.#refusal = undefined
    this.#stored = stamped
    if (isNew) this.#lastSave = save
    replica.lineage.moveTo(saved)
    return true
  }

  *#read(heard: string | undefined): Task {
    const slot = this.#slot
    const isResuming = this.#isResuming
    const isNew = yield* slot.refresh()
    this.#isResuming = false
    if (this.isCleared) return
    const earlier = this.#earlier
    if (earlier && earlier.#recognises(slot.text)) this.replica.goOnFrom(earlier.replica)
    this.#earlier = undefined
    if (slot.text === undefined) this.#takeNothing(isNew, isResuming)
    else {
      if (heard !== undefined && heard !== slot.text) this.#takeOverwritten(heard)
      if (isNew || isResuming) this.#takeStored(isResuming)
    }
    this.replica.noteRead()
  }

  /** Whether a text is the one that this writer last saw, or follows from it. */
  #recognises(text: unknown): boolean {
    const envelope = unseal(text)
    const { head } = this.replica.lineage
    return text === this.#slot.text || (!!envelope && head.origin !== undefined && includes(envelope, head))
  }

  /**
   * A removal may be a `clear` that this writer did not hear of, so the state is reset. Only writes that are known to
   * have come after the removal stay on top.
   */
  #takeNothing(isNew: boolean, isResuming: boolean): void {
    const slot = this.#slot
    if (!isNew) return
    if (slot.seemsCleared && !isResuming) return this.#owner.onCleared()
    if (!slot.hasHeldText || this.#refusal) return
    this.#stored = UNSTAMPED
    this.#mustRewrite = false
    if (!slot.wasGoneAtWrite && !isResuming) this.replica.dropUnsaved()
    this.#format.source.rewind?.()
    this.#load(revisionOf(UNSTAMPED, this.#format.source.initial()), true)
  }

  #takeOverwritten(text: string): void {
    const envelope = unseal(text)
    if (!envelope?.origin || envelope.version > this.#format.version || !this.replica.hasRead) return
    try {
      const next = this.replica.lineage.withOverwritten(this.#revisionIn(envelope), this.#merge)
      if (next) this.#load(next, false)
    } catch {
      // Its own writer hears what took its place, and has the last word on it.
    }
  }

  #takeStored(isResuming: boolean): void {
    const slot = this.#slot
    const { lineage, hasRead } = this.replica
    const envelope = unseal(slot.text)
    // A text with no clock is taken to have been written over all that is known.
    const stamped = envelope?.origin ? envelope : lineage.head
    const isUnrelated = lineage.isUnrelated(stamped)
    if (slot.seemsCleared && !isResuming && !includes(stamped, lineage.head)) return this.#owner.onCleared()
    // Where no race can begin a key twice, the unsaved writes are from before it was removed.
    if (isUnrelated && slot.isAtomic) this.replica.dropUnsaved()
    this.hasSeenNewOrigin ||= isUnrelated
    const isFresh = !hasRead || isUnrelated
    this.#stored = { origin: stamped.origin, clock: stamped.clock }
    this.#refusal = undefined
    if (isResuming) slot.unprotect()
    try {
      const revision = envelope
        ? this.#revisionIn(envelope, stamped)
        : revisionOf(stamped, this.#format.adopt(slot.text))
      // A text that brings nothing new must still be protected if it cannot be loaded.
      revision.state()
      this.#load(isFresh ? revision : lineage.withStored(revision, this.#merge), isFresh)
      // Only the first load stores its migration. Answering another tab's save with a save would be an echo.
      const isOutdated =
        !!envelope && (envelope.version < this.#format.version || this.#format.hasFoundOmitted)
      this.#mustRewrite = !envelope || (isOutdated && (isFresh || isResuming))
    } catch (error) {
      this.#refusal = { error, isReported: false }
      slot.protect(error)
      // The next save takes the place of that text, and so of the saves in it.
      this.#stored = join(lineage.head, stamped)
      lineage.beginWith(revisionOf(this.#stored, lineage.head.state()))
    }
  }

  #reportRefusal(): void {
    if (!this.#refusal || this.#refusal.isReported) return
    this.#refusal.isReported = true
    this.#owner.onError(this.#refusal.error)
  }

  #revisionIn(envelope: Envelope, { origin, clock }: Stamped = envelope): Revision {
    let found: [unknown] | undefined
    const format = this.#format
    const state = (): unknown => {
      found ??= [format.read(envelope, (body) => this.#slot.decode(body, format))]
      return found[0]
    }
    return { origin, clock, state }
  }

  readonly #merge: Merge = (base, mine, theirs, isQuiet) =>
    this.#format.source.merge(base, mine, theirs, (conflict) => isQuiet || this.#owner.onConflict(conflict))

  #load(revision: Revision, isFresh: boolean): void {
    const isFirst = !this.replica.hasRead
    if (isFresh) this.#format.forgetUnknown()
    const onConflict = (conflict: Conflict): void => {
      // The writer never saw what that list or object held, or never touched the entity that lost a unique key.
      const isUnseen = isFirst || conflict.base === conflict.mine
      if (isUnseen && typeof conflict.theirs === 'object' && conflict.theirs) this.#slot.keepReplaced()
      this.#owner.onConflict(conflict)
    }
    this.replica.load(revision, isFresh, onConflict, (error) => this.#owner.onError(error))
  }
}
