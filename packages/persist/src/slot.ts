import { ValueError } from '@selfsame/core'
import { describe, isThenable } from '@selfsame/core/internal/checks'
import { equals } from '@selfsame/equality'
import { broadcast, isPage, joinStops, watchBroadcasts, watchStorage } from './host.ts'
import type { Task } from './tasks.ts'
import { type Body, CLEARED, parseJson } from './text/envelope.ts'
import { type Format, isNewer } from './text/format.ts'
import { MOST_BACKUPS, backupKey, keyAndCopies, replacedKey } from './text/keys.ts'
import type { PersistStorage } from './types.ts'
import type { Listener } from './writers/place.ts'

/** The key under which a storage gives a slot of its own kind. */
export const slotKey: unique symbol = Symbol.for('selfsame.persist.slot')

/** What other pages are told of a storage that sends no events. */
export interface Message {
  readonly key: string
  readonly database: string | undefined
  /** When `clear` was called, if that is the news. */
  readonly clearedAt: number | undefined
}

/** Writes that a save with this stamp would hold. */
export interface Unsaved {
  readonly stamp: number
  readonly before: unknown
  readonly after: unknown
}

/** How often each key has been cleared, in any storage. One storage can be reached through several objects. */
const clearings = new Map<string, number>()
const clearingsOf = (key: string): number => clearings.get(key) ?? 0
const noteClearing = (key: string): void => void clearings.set(key, clearingsOf(key) + 1)

/** One key of a storage. It knows what was last seen there, and what must happen before that is written over. */
export class Slot {
  /** What was last read or written, or `undefined` for nothing. A storage may hold things other than text. */
  text: unknown
  /** Whether a read and a write inside `transact` are one step for every writer. */
  readonly isAtomic: boolean = false
  /** Whether the last read was answered at once. */
  isSynchronous = false
  /** Whether the storage has ever given a text back. One that stands in on a server never does. */
  hasHeldText = false
  /** Whether the last read found signs of a `clear`. They count only if the text has gone, or lacks what it had. */
  seemsCleared = false
  /** Whether the text had gone when `noteWrite` was last called. */
  wasGoneAtWrite = false
  protected readonly key: string
  readonly #storage: PersistStorage
  /** The count at the last read, once there has been one. */
  #clearings: number | undefined
  #read: unknown
  #written: string | undefined
  /** Why the text must be copied before it is written over: it was refused for this reason, or lost a part. */
  #protection: { readonly reason: unknown } | 'replaced' | undefined

  constructor(storage: PersistStorage, key: string) {
    this.#storage = storage
    this.key = key
  }

  /** Runs a task that reads, and with `mayWrite` then writes. */
  transact<Result>(task: Task<Result>, _mayWrite: boolean, _format: Format): Task<Result> {
    return task
  }

  /** Reads the text, and says whether it is another than the one last seen. */
  *refresh(): Task<boolean> {
    const answer = this.#storage.getItem(this.key)
    this.isSynchronous = !isThenable(answer)
    const found = (yield answer) ?? undefined
    const text = found === CLEARED ? undefined : found
    this.seemsCleared = found === CLEARED || this.#clearings !== clearingsOf(this.key)
    this.#clearings = clearingsOf(this.key)
    this.hasHeldText ||= text !== undefined
    // A storage that writes late gives the earlier text for a while, which is no news either.
    const isStale = !this.isAtomic && !this.seemsCleared && text !== undefined && text === this.#read
    this.#read = text
    if (isStale || equals(text, this.text)) return false
    this.text = text
    this.unprotect()
    return true
  }

  /** Looks whether the text is still there, at the first of the writes that the next save will hold. */
  noteWrite(): void {
    this.wasGoneAtWrite = false
    if (this.isAtomic || !this.hasHeldText) return
    const note = (text: unknown): void => {
      this.wasGoneAtWrite = text === null || text === undefined
    }
    // A failure is reported by the save, which reads again.
    try {
      const answer = this.#storage.getItem(this.key)
      if (isThenable(answer)) answer.then(note, () => {})
      else note(answer)
    } catch {}
  }

  encode(state: unknown, format: Format): Body {
    return { body: format.encode(state), isSplit: false }
  }

  decode({ body, isSplit }: Body, format: Format): unknown {
    if (!isSplit) return format.decode(body)
    const parts = parseJson(body)
    const lists = Array.isArray(parts) && parts.map((part) => this.decodePart(part, format))
    if (!lists || !lists.every(Array.isArray))
      throw format.refused('invalid-text', 'has a part that is missing or damaged')
    return Object.freeze(lists.flat())
  }

  protected decodePart(part: unknown, format: Format): unknown {
    return typeof part === 'string' ? format.decode(part) : undefined
  }

  /** Protects a text that could not be loaded, for the reason given. */
  protect(reason: unknown): void {
    this.#protection = { reason }
  }

  /** Keeps a copy of a text that was loaded, but not whole. */
  keepReplaced(): void {
    this.#protection = 'replaced'
  }

  unprotect(): void {
    this.#protection = undefined
  }

  *write(text: string): Task {
    const copyKey = yield* this.#copyKey()
    if (copyKey === undefined) yield this.#storage.setItem(this.key, text)
    else yield* this.#replace(text, copyKey)
    yield* this.commit()
    this.unprotect()
    this.text = text
    this.#written = text
    this.announce(undefined)
  }

  /** Ends a write. */
  protected *commit(): Task {}

  /** Keeps unsaved writes for the next reader, if a save cannot end before the page does. An empty list withdraws them. */
  leave(_writes: readonly Unsaved[], _writer: string, _format: Format): void {}

  /** Removes the text and every copy, and tells the other writers. */
  *erase(clearedAt: number): Task {
    if (this.isSynchronous && isPage()) yield* this.#attempt(this.key, CLEARED)
    const answers = keyAndCopies(this.key).map((key) => this.#storage.removeItem(key))
    if (answers.some(isThenable)) yield Promise.all(answers)
    noteClearing(this.key)
    this.announce(clearedAt)
  }

  /** Whether the key holds what this writer last saved. */
  *holdsOwnText(): Task<boolean> {
    return this.#written !== undefined && (yield this.#storage.getItem(this.key)) === this.#written
  }

  /** Hears of writers in other pages. Returns the function that stops it. */
  watch(listener: Listener): () => void {
    const onEvent = (key: string | null, text: string | null, isOwnStorage: boolean): void => {
      if (key !== this.key && key !== null) return
      if (text === CLEARED && isOwnStorage) return listener.onCleared()
      if (text === CLEARED) noteClearing(this.key)
      listener.onSaved((isOwnStorage && text) || undefined)
    }
    return joinStops([
      watchStorage((event) => onEvent(event.key, event.newValue, event.storageArea === this.#storage)),
      watchBroadcasts((data) => {
        const { key, database, clearedAt } = Object(data) as Message
        if (key !== this.key || database !== undefined || this.isSynchronous || this.#clearings === undefined)
          return
        if (clearedAt !== undefined) noteClearing(this.key)
        listener.onSaved()
      }),
    ])
  }

  protected announce(clearedAt: number | undefined): void {
    // Word of a `clear` also makes a browser drop the pages that it keeps for the back button, which get no events.
    if (!this.isSynchronous || clearedAt !== undefined)
      broadcast({ key: this.key, database: undefined, clearedAt } satisfies Message)
  }

  /** The text last seen, as one that stands by itself, or a promise of that. */
  protected wholeText(): unknown {
    return this.text
  }

  /** Writes over a text that is kept under `copyKey`. If there is no room for both, the old one is moved. */
  *#replace(text: string, copyKey: string): Task {
    const old = (yield this.wholeText()) as string
    const isCopied = yield* this.#attempt(copyKey, old)
    yield this.#storage.setItem(this.key, text)
    if (isCopied) return
    try {
      yield this.#storage.setItem(copyKey, old)
    } catch (error) {
      yield this.#storage.setItem(this.key, old)
      throw error
    }
  }

  *#attempt(key: string, text: string): Task<boolean> {
    try {
      yield this.#storage.setItem(key, text)
      return true
    } catch {
      return false
    }
  }

  /** The key to copy the text to, if it needs a copy and no backup has it already. */
  *#copyKey(): Task<string | undefined> {
    const protection = this.#protection
    if (!protection) return undefined
    if (protection === 'replaced') return replacedKey(this.key)
    // A later program can still use its text, but would not look for it under another key.
    if (isNewer(protection.reason)) throw protection.reason
    const text = yield this.wholeText()
    for (let number = 1; number <= MOST_BACKUPS; number++) {
      const key = backupKey(this.key, number)
      const held = (yield this.#storage.getItem(key)) ?? undefined
      if (held === undefined) return key
      if (equals(held, text)) return undefined
    }
    throw new ValueError('too-large', `There are ${MOST_BACKUPS} backups of ${describe(this.key)} already`, {
      advice: 'Nothing will be saved until one is removed.',
    })
  }
}
