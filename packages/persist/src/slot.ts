import { ValueError } from '@selfsame/core'
import { describe, isThenable } from '@selfsame/core/internal/checks'
import { equals } from '@selfsame/equality'
import { backupKey, isNewer, replacedKey } from './format.ts'
import type { Task } from './tasks.ts'
import type { PersistStorage } from './types.ts'

const MOST_BACKUPS = 100

/** One key of a storage. It knows what was last seen there, and what must happen before that is written over. */
export class Slot {
  /** What was last read or written, or `undefined` for nothing. A storage may hold things other than text. */
  text: unknown
  /** Whether the last read was answered at once. */
  isSynchronous = false
  readonly #storage: PersistStorage
  readonly #key: string
  #beforeWriting: (() => Task) | undefined

  constructor(storage: PersistStorage, key: string) {
    this.#storage = storage
    this.#key = key
  }

  /** Reads the text, and says whether it is another than the one last seen. */
  *refresh(): Task<boolean> {
    const answer = this.#storage.getItem(this.#key)
    this.isSynchronous = !isThenable(answer)
    const text = (yield answer) ?? undefined
    if (equals(text, this.text)) return false
    this.text = text
    this.#beforeWriting = undefined
    return true
  }

  /** Protects a text that could not be loaded, for the reason given. */
  protect(reason: unknown): void {
    this.#beforeWriting = () => {
      // A later program can still use its text, but would not look for it under another key.
      if (isNewer(reason)) throw reason
      return this.#backUp()
    }
  }

  /** Keeps a copy of a text that was loaded, but not whole. */
  keepReplaced(): void {
    this.#beforeWriting = () => this.#copyTo(replacedKey(this.#key))
  }

  *write(text: string): Task {
    if (this.#beforeWriting) yield* this.#beforeWriting()
    this.#beforeWriting = undefined
    yield this.#storage.setItem(this.#key, text)
    this.text = text
  }

  /** Copies the text to the first backup key that is free, unless an earlier one has it already. */
  *#backUp(): Task {
    for (let number = 1; number <= MOST_BACKUPS; number++) {
      const key = backupKey(this.#key, number)
      const held = (yield this.#storage.getItem(key)) ?? undefined
      if (held === undefined) return yield* this.#copyTo(key)
      if (equals(held, this.text)) return
    }
    throw new ValueError('too-large', `There are ${MOST_BACKUPS} backups of ${describe(this.#key)} already`, {
      advice: 'Nothing will be saved until one is removed.',
    })
  }

  *#copyTo(key: string): Task {
    yield this.#storage.setItem(key, this.text as string)
  }
}
