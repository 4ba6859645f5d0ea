// Keeps a source and one key of a storage in agreement: it decides when its writer loads and saves. Those are tasks
// in one queue, which all the writers of that key in this page share, so they never overlap.

import { asFirstLoad } from '@selfsame/selectors/internal'
import { joinStops, reportUncaught } from './host.ts'
import { Schedule } from './schedule.ts'
import { Slot, slotKey } from './slot.ts'
import { type KeyTest, combine, keyTestOf, someKeysOf } from './sources/some-keys.ts'
import type { Source } from './sources/source.ts'
import type { Task } from './tasks.ts'
import { Format } from './text/format.ts'
import type { PersistStoreOptions, PersistStorage } from './types.ts'
import { type Listener, type Place, placeFor } from './writers/place.ts'
import { Writer } from './writers/writer.ts'

/** The mirrors of each source, by their places. One that is stopped stays, so that a later call can take over. */
const mirrors = new WeakMap<Source, Map<Place, Mirror>>()

export class Mirror implements Listener {
  readonly #source: Source
  readonly #place: Place
  readonly #slot: Slot
  readonly #writer: Writer
  readonly #schedule = new Schedule(() => this.#saveNow())
  #options: PersistStoreOptions
  #isStored: KeyTest | undefined
  /** Present while the source is followed. */
  #stopFollowing: (() => void) | undefined
  /** Present while the source is followed, and then until its last save has ended. */
  #stopListening: (() => void) | undefined
  #isSaveWaiting = false
  #hasLeftWrites = false

  /** The mirror of a source in this place. An earlier one is taken over, with the writes made since it stopped. */
  static for(source: Source, storage: PersistStorage, options: PersistStoreOptions): Mirror {
    const place = placeFor(storage, options.key)
    const byPlace = mirrors.get(source) ?? new Map<Place, Mirror>()
    mirrors.set(source, byPlace)
    const isStored = keyTestOf(options)
    const format = new Format(isStored ? someKeysOf(source, isStored) : source, options)
    let mirror = byPlace.get(place)
    if (mirror) mirror.#resume(format, options)
    else {
      // What this one loads must not pass for writes that a stopped one has yet to save.
      for (const other of byPlace.values()) if (!other.#stopFollowing) other.#retire()
      mirror = new Mirror(source, place, storage, format, options)
      byPlace.set(place, mirror)
    }
    mirror.#isStored = isStored
    return mirror
  }

  private constructor(
    source: Source,
    place: Place,
    storage: PersistStorage,
    format: Format,
    options: PersistStoreOptions,
  ) {
    const { [slotKey]: slotFor } = storage as { [slotKey]?: (key: string) => Slot }
    this.#source = source
    this.#place = place
    this.#options = options
    this.#slot = slotFor?.(options.key) ?? new Slot(storage, options.key)
    this.#writer = new Writer(this.#slot, format, {
      onError: this.#report,
      onConflict: (conflict) => this.#attempt(() => this.#options.onConflict?.call(undefined, conflict)),
      onCleared: () => this.onCleared(),
    })
  }

  /** Begins to follow the source and the storage. Resolves when loading has ended. */
  start(): Promise<void> {
    this.#stopFollowing?.()
    this.#stopListening?.()
    this.#stopFollowing = this.#source.watch((isArrival) => {
      this.#writer.replica.noteChange(isArrival)
      if (!this.#schedule.isPending) this.#slot.noteWrite()
      this.#schedule.soon(this.#writer.encodingTime)
    })
    const stopWatchingPage = this.#schedule.watch(() => this.onSaved())
    this.#stopListening = joinStops([this.#place.watch(this), this.#slot.watch(this), stopWatchingPage])
    return this.#start(this.#load(this.#writer.load(), true))
  }

  /** Whether these are the options of the latest call of `persist`. */
  isUsing(options: PersistStoreOptions): boolean {
    return this.#options === options
  }

  flush(): Promise<void> {
    return this.#place.tasks.run(this.#save(true), this.#report)
  }

  stop(): void {
    if (!this.#stopFollowing) return
    this.#unfollow()
    this.#leaveIfLeaving()
    void this.#start(this.#saveLast())
  }

  unload(): Promise<void> {
    this.#unfollow()
    const saving = this.#place.tasks.run(this.#saveLast(), this.#report)
    this.#reset()
    return saving
  }

  clear(): Promise<void> {
    const others = this.#place.others(this)
    this.#end()
    const erasing = this.#place.tasks.run(this.#slot.erase(Date.now()), this.#report)
    this.#reset()
    for (const other of others) other.onCleared()
    return erasing
  }

  onSaved(text?: string, isInPage = false): void {
    // A call that was never stopped, and is idle, must not fail because a later one has other options.
    if (this.#stopFollowing) void this.#start(this.#load(this.#writer.load(text, isInPage), false))
  }

  onCleared(): void {
    if (this.#writer.isCleared) return
    const isFollowing = !!this.#stopFollowing
    this.#end()
    void this.#start(this.#eraseOwnText())
    this.#reset()
    if (isFollowing) this.#attempt(() => this.#options.onClear?.call(undefined))
  }

  #resume(format: Format, options: PersistStoreOptions): void {
    this.#options = options
    this.#attempt(() => this.#writer.resume(format))
  }

  #unfollow(): void {
    this.#writer.replica.detach()
    this.#stopFollowing?.()
    this.#stopFollowing = undefined
  }

  /** Until this has ended, the page may yet be left and the key cleared. */
  *#saveLast(): Task {
    try {
      yield* this.#save(false)
    } finally {
      if (!this.#stopFollowing) this.#stopListening?.()
    }
  }

  #end(): void {
    this.#writer.isCleared = true
    this.#unfollow()
    this.#schedule.cancel()
    this.#stopListening?.()
  }

  /** Gives up the source for good. Says whether it was still this mirror's. */
  #retire(): boolean {
    const byPlace = mirrors.get(this.#source)!
    return byPlace.get(this.#place) === this && byPlace.delete(this.#place)
  }

  /** Returns the source to its initial state, but for the keys that only another mirror stores. */
  #reset(): void {
    if (!this.#retire()) return
    const source = this.#source
    const others = Array.from(mirrors.get(source)!.values()).filter((other) => other.#stopFollowing)
    const isReset: KeyTest = (key) =>
      this.#isStored!(key) || !others.some((other) => other.#isStored?.(key) ?? true)
    const state = this.#isStored ? combine(isReset, source.initial(), source.read()) : source.initial()
    this.#attempt(() => asFirstLoad(source.given, () => source.write(state, () => {})))
  }

  /** A save that crossed another page's `clear` has put the key back. */
  *#eraseOwnText(): Task {
    if (!this.#writer.hasSeenNewOrigin && (yield* this.#slot.holdsOwnText()))
      yield* this.#slot.erase(-Infinity)
  }

  /** What the first load migrated or adopted is saved at once. After a race, another writer may yet do the saving. */
  *#load(reading: Task, isFirst: boolean): Task {
    yield* reading
    if (!this.#writer.isAhead()) return
    if (isFirst) this.#saveNow()
    else this.#schedule.soon(this.#writer.encodingTime)
  }

  *#save(isFlush: boolean): Task {
    if (!isFlush) this.#isSaveWaiting = false
    this.#schedule.cancel()
    const hasWritten = yield* this.#writer.save(isFlush, this.#schedule.isUrgent)
    if (this.#hasLeftWrites) this.#hasLeftWrites = this.#writer.leave()
    if (hasWritten) for (const other of this.#place.others(this)) other.onSaved(undefined, true)
  }

  #saveNow(): void {
    this.#schedule.cancel()
    this.#leaveIfLeaving()
    if (this.#isSaveWaiting) return
    this.#isSaveWaiting = true
    void this.#start(this.#save(false))
  }

  #leaveIfLeaving(): void {
    if (!this.#schedule.isLeaving) return
    this.#attempt(() => {
      this.#hasLeftWrites = this.#writer.leave()
    })
  }

  /** Runs a task whose caller has no use for the error, which is reported. */
  #start(task: Task): Promise<void> {
    return this.#place.tasks.run(task, this.#report).catch(() => {})
  }

  #attempt(action: () => void): void {
    try {
      action()
    } catch (error) {
      this.#report(error)
    }
  }

  readonly #report = (error: unknown): void => {
    try {
      ;(this.#options.onError ?? reportUncaught).call(undefined, error)
    } catch (failure) {
      reportUncaught(failure)
    }
  }
}
