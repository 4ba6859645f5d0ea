// Keeps a source and one key of a storage in agreement. Loads and saves are tasks in one queue, so they never
// overlap. Three rules keep data from being lost:
// - Nothing is written until the key has been read. If reading fails, each save begins by trying again.
// - A text that cannot be loaded is protected (slot.ts): backed up before it is written over, or left alone.
// - Writes that are not yet saved stay on top of whatever is loaded (edits.ts).

import { asFirstLoad } from '@selfsame/selectors/internal'
import type { Edits } from './edits.ts'
import { Format } from './format.ts'
import { after, reportUncaught, watchPage } from './host.ts'
import { Slot } from './slot.ts'
import type { Source } from './sources.ts'
import { type Task, TaskQueue } from './tasks.ts'
import type { PersistOptions } from './types.ts'

// A save waits ten times as long as the last one took to make, within these bounds in milliseconds. So a small
// state is saved almost at once, and a large one that keeps changing leaves the page most of its time.
const SHORTEST_DELAY = 20
const LONGEST_DELAY = 1000

export class Mirror {
  readonly ready: Promise<void>
  readonly #source: Source
  readonly #slot: Slot
  readonly #format: Format
  readonly #onError: (error: unknown) => void
  readonly #tasks = new TaskQueue((error) => this.#report(error))
  readonly #stops: (() => void)[]

  #hasRead = false
  /** The state as it was last loaded or saved. */
  #base: unknown
  /** Unsaved writes that comparing with `#base` might not show. */
  #edits: Edits
  /** Whether a save is due even if the state is `#base`. */
  #isBehind = false
  /** The state at the time of `stop`. */
  #final: { state: unknown } | undefined

  #isSaveWaiting = false
  #cancelTimer: (() => void) | undefined
  #delay = SHORTEST_DELAY
  #hiddenAt = -Infinity

  constructor(source: Source, options: PersistOptions) {
    this.#source = source
    this.#slot = new Slot(options.storage, options.key)
    this.#format = new Format(options)
    this.#onError = options.onError ?? reportUncaught
    this.#base = source.read()
    const onHide = (): void => {
      this.#hiddenAt = Date.now()
      this.#saveNow()
    }
    this.#stops = [
      source.watch((addTo) => {
        // Each write counts, even one that a later one reverses: what is stored may differ from both.
        if (!this.#hasRead) this.#edits = addTo(this.#edits)
        this.#saveSoon()
      }),
      watchPage(options.key, onHide, () => void this.#tasks.start(this.#load())),
    ]
    this.ready = this.#tasks.start(this.#load())
  }

  flush(): Promise<void> {
    return this.#tasks.run(this.#save(true))
  }

  stop(): void {
    if (this.#final) return
    this.#final = { state: this.#source.read() }
    for (const stop of this.#stops) stop()
    this.#saveNow()
  }

  #state(): unknown {
    return this.#final ? this.#final.state : this.#source.read()
  }

  #hasUnsaved(state: unknown): boolean {
    return this.#isBehind || !!this.#edits || !this.#source.isSame(this.#base, state)
  }

  *#load(): Task {
    // Transactions are synchronous, so any wait outlasts one.
    if (this.#source.isBusy()) yield Promise.resolve()
    const isNew = yield* this.#slot.refresh()
    const isFirst = !this.#hasRead
    this.#hasRead = true
    if (!isNew || this.#slot.text === undefined) return
    const loaded = this.#readText()
    if (!loaded) return
    // Only the first load stores its migration. Answering another tab's save with a save would be an echo.
    if (this.#adopt(loaded.state, isFirst) && isFirst && loaded.isMigrated) {
      this.#isBehind = true
      this.#saveSoon()
    }
  }

  /** The state in the slot's text, if it has one that can be used. */
  #readText(): ReturnType<Format['read']> | undefined {
    try {
      return this.#format.read(this.#slot.text)
    } catch (error) {
      this.#slot.protect(error)
      this.#report(error)
      return undefined
    }
  }

  /** Gives the source a loaded state, with the unsaved writes on top, and says whether it took it. */
  #adopt(loaded: unknown, isFirst: boolean): boolean {
    const source = this.#source
    let isWritten = false
    try {
      const own = this.#state()
      if (!source.isSame(this.#base, own)) this.#edits = source.addEdits(this.#edits, this.#base, own)
      const onReplace = (): void => {
        if (isFirst) this.#slot.keepReplaced()
      }
      const state = this.#edits ? source.overlay(loaded, own, this.#edits, onReplace) : loaded
      const onWritten = (): void => {
        isWritten = true
        this.#base = this.#state()
      }
      if (this.#final) this.#final = { state }
      else if (isFirst) asFirstLoad(source.given, () => source.write(state, onWritten))
      else source.write(state, onWritten)
    } catch (error) {
      // Once the state is written, the error is a listener's, and says nothing against the text.
      if (!isWritten) this.#slot.protect(error)
      this.#report(error)
    }
    return isWritten
  }

  #saveSoon(): void {
    if (this.#cancelTimer || this.#isSaveWaiting) return
    // A page that has just been hidden may be gone before a timer fires.
    if (Date.now() - this.#hiddenAt < LONGEST_DELAY) void Promise.resolve().then(() => this.#saveNow())
    this.#cancelTimer = after(this.#delay, () => this.#saveNow())
  }

  #saveNow(): void {
    this.#stopTimer()
    if (this.#isSaveWaiting) return
    this.#isSaveWaiting = true
    void this.#tasks.start(this.#save(false))
  }

  #stopTimer(): void {
    this.#cancelTimer?.()
    this.#cancelTimer = undefined
  }

  /** A flush also saves a state that has never changed, if nothing is stored. */
  *#save(isFlush: boolean): Task {
    if (this.#source.isBusy()) yield Promise.resolve()
    if (!isFlush) this.#isSaveWaiting = false
    this.#stopTimer()
    if (!this.#hasRead && (isFlush || this.#hasUnsaved(this.#state()))) yield* this.#load()
    const slot = this.#slot
    const state = this.#state()
    if (!this.#hasUnsaved(state) && !(isFlush && slot.text === undefined)) return

    const start = Date.now()
    const text = this.#format.write(state)
    this.#delay = Math.min(Math.max((Date.now() - start) * 10, SHORTEST_DELAY), LONGEST_DELAY)
    // Another program may have written since we last heard. The last save wins, but not over a text to protect.
    // Asynchronous storage is not asked, since a page that is closing would not live to hear the answer.
    if (slot.isSynchronous && (yield* slot.refresh()) && slot.text !== undefined) this.#readText()
    // A write that fails may leave anything behind.
    this.#isBehind = true
    yield* slot.write(text)
    this.#isBehind = false
    this.#edits = undefined
    this.#base = state
  }

  #report(error: unknown): void {
    try {
      this.#onError.call(undefined, error)
    } catch (failure) {
      reportUncaught(failure)
    }
  }
}
