// Keeps a source and one key of a storage in agreement: it decides when its writer loads and saves. Those are tasks
// in one queue, which all the writers of that key in this page share, so they never overlap.

import { type Call, reset, storeTheSame } from './calls.ts'
import { joinStops, reportUncaught } from './host.ts'
import { Schedule } from './schedule.ts'
import { Slot, slotKey } from './slot.ts'
import { keyTestOf, someKeysOf } from './sources/some-keys.ts'
import type { Source } from './sources/source.ts'
import type { Task, TaskQueue } from './tasks.ts'
import { Format } from './text/format.ts'
import type { PersistStoreOptions, PersistStorage } from './types.ts'
import { type Listener, type Place, placeFor } from './writers/place.ts'
import { Writer } from './writers/writer.ts'

/** The mirrors of each store or registry. One that is stopped stays, so that a later call can take over. */
const mirrors = new WeakMap<object, Set<Mirror>>()

/** By source and key, the queue of the mirror that ended last. A storage that is written inline has a new one each time. */
const lastQueues = new WeakMap<Source, Map<string, TaskQueue>>()

export class Mirror implements Call, Listener {
  readonly source: Source
  /** Those of the latest call of `persist`. */
  options: PersistStoreOptions
  readonly #place: Place
  readonly #slot: Slot
  readonly #writer: Writer
  readonly #schedule = new Schedule(() => this.#saveNow())
  /** Present while the source is followed. */
  #stopFollowing: (() => void) | undefined
  /** Present while the source is followed, and then until its last save has ended. */
  #stopListening: (() => void) | undefined
  #isSaveWaiting = false
  #hasLeftWrites = false

  /** The mirror of a source in this place. An earlier one is taken over, with the writes made since it stopped. */
  static for(source: Source, storage: PersistStorage, options: PersistStoreOptions): Mirror {
    const place = placeFor(storage, options.key)
    const all = mirrors.get(source.root) ?? new Set<Mirror>()
    mirrors.set(source.root, all)
    const earlier = Array.from(all).filter((other) => other.source === source)
    const same = earlier.find((other) => other.#place === place)
    if (!same && !earlier.some((other) => other.isFollowing)) source.restart?.()
    const isStored = keyTestOf(options)
    const format = new Format(isStored ? someKeysOf(source, isStored) : source, options)
    if (same) return same.#resume(format, options)

    const mirror = new Mirror(source, place, storage, format, options)
    for (const other of earlier.filter((each) => !each.isFollowing)) {
      // What this one loads must not pass for writes that a stopped one has yet to save.
      all.delete(other)
      if (other.options.key === options.key && storeTheSame(other, mirror))
        mirror.#writer.succeed(other.#writer)
    }
    const lastQueue = lastQueues.get(source)?.get(options.key)
    if (lastQueue) place.tasks.waitFor(lastQueue)
    all.add(mirror)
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
    this.source = source
    this.#place = place
    this.options = options
    this.#slot = slotFor?.(options.key) ?? new Slot(storage, options.key)
    this.#writer = new Writer(this.#slot, format, {
      onError: this.#report,
      onConflict: (conflict) => this.#attempt(() => this.options.onConflict?.call(undefined, conflict)),
      onCleared: () => this.onCleared(),
    })
  }

  /** Begins to follow the source and the storage. Resolves when loading has ended. */
  start(): Promise<void> {
    this.#stopFollowing?.()
    this.#stopListening?.()
    this.#stopFollowing = this.source.watch((isArrival) => {
      this.#writer.replica.noteChange(isArrival)
      if (!this.#schedule.isPending) this.#slot.noteWrite()
      this.#schedule.soon(this.#writer.encodingTime)
    })
    const stopWatchingPage = this.#schedule.watch(() => this.onSaved())
    this.#stopListening = joinStops([this.#place.watch(this), this.#slot.watch(this), stopWatchingPage])
    return this.#start(this.#load(this.#writer.load(), true))
  }

  get isFollowing(): boolean {
    return !!this.#stopFollowing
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
    return this.#endWithTwins((mirror) => {
      mirror.#unfollow()
      return mirror.#place.tasks.run(mirror.#saveLast(), mirror.#report)
    })
  }

  clear(): Promise<void> {
    const others: Listener[] = []
    const erasing = this.#endWithTwins((mirror) => {
      others.push(...mirror.#place.others(mirror))
      mirror.#end()
      return mirror.#place.tasks.run(mirror.#slot.erase(Date.now()), mirror.#report)
    })
    for (const other of others) other.onCleared()
    return erasing
  }

  onSaved(text?: string, isInPage = false): void {
    // A call that was never stopped, and is idle, must not fail because a later one has other options.
    if (this.#stopFollowing) void this.#start(this.#load(this.#writer.load(text, isInPage), false))
  }

  onCleared(): void {
    if (this.#writer.isCleared) return
    const { isFollowing } = this
    this.#end()
    void this.#start(this.#eraseOwnText())
    this.#reset()
    if (isFollowing) this.#attempt(() => this.options.onClear?.call(undefined))
  }

  #resume(format: Format, options: PersistStoreOptions): this {
    this.options = options
    this.#attempt(() => this.#writer.resume(format))
    return this
  }

  #unfollow(): void {
    this.#writer.replica.detach()
    this.#stopFollowing?.()
    this.#stopFollowing = undefined
    const queues = lastQueues.get(this.source) ?? new Map<string, TaskQueue>()
    lastQueues.set(this.source, queues.set(this.options.key, this.#place.tasks))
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

  /** The other mirrors that follow this store or registry, unless this one has given it up. */
  #others(): Mirror[] {
    const all = mirrors.get(this.source.root)!
    return all.has(this) ? Array.from(all).filter((other) => other !== this && other.isFollowing) : []
  }

  /** Mirrors that store the same end together, or the rest would save the state of a reset over the user's. */
  #endWithTwins(end: (mirror: Mirror) => Promise<void>): Promise<void> {
    const twins = [this, ...this.#others().filter((other) => storeTheSame(this, other))]
    const endings = twins.map(end)
    for (const twin of twins) twin.#reset()
    return Promise.all(endings).then(() => {})
  }

  /** Gives up the source for good, and resets it if it was still this mirror's. */
  #reset(): void {
    const others = this.#others()
    if (mirrors.get(this.source.root)!.delete(this)) this.#attempt(() => reset(this, others))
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
      ;(this.options.onError ?? reportUncaught).call(undefined, error)
    } catch (failure) {
      reportUncaught(failure)
    }
  }
}
