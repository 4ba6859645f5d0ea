// A page that is closing does not live to hear from IndexedDB, so it cannot merge and save. It leaves its unsaved
// writes in localStorage, which answers at once, and the next reader of the key puts them in. Each write has the stamp
// that its save would have had, so the stored clock shows whether it is in already.

import { identical } from '@selfsame/equality/internal'
import { pageStorage } from '../host.ts'
import type { Unsaved } from '../slot.ts'
import { type Envelope, parseJson } from '../text/envelope.ts'
import type { Format } from '../text/format.ts'
import { notAmong, withNewKeys } from '../text/new-keys.ts'
import { withoutCommonParts } from './common-parts.ts'

interface Write {
  readonly stamp: number
  readonly before: string
  readonly after: string
}

export interface Note {
  /** That of the text that the writes were made on, if there was one. */
  readonly origin: string | undefined
  readonly version: number
  readonly deleted: readonly (readonly string[])[]
  readonly writes: readonly Write[]
}

/** The notes for one key of one database, by their writers. */
export class Notes {
  readonly #prefix: string

  constructor(database: string, key: string) {
    this.#prefix = `selfsame-unsaved ${JSON.stringify([database, key])} `
  }

  isNoteKey(key: string | null): key is string {
    return !!key?.startsWith(this.#prefix)
  }

  writers(): string[] {
    const storage = pageStorage()
    const keys = Array.from({ length: storage?.length ?? 0 }, (_, index) => storage!.key(index))
    return keys.filter((key) => this.isNoteKey(key)).map((key) => key.slice(this.#prefix.length))
  }

  get(writer: string): Note | undefined {
    const note = parseJson(pageStorage()?.getItem(this.#prefix + writer) ?? '') as Note | null | undefined
    return Array.isArray(note?.writes) ? note : undefined
  }

  put(writer: string, note: Note): void {
    pageStorage()?.setItem(this.#prefix + writer, JSON.stringify(note))
  }

  remove(writer: string): void {
    pageStorage()?.removeItem(this.#prefix + writer)
  }
}

/** A write as text. If something is stored to merge it with, only what changed is needed. */
export function encodeWrite({ stamp, before, after }: Unsaved, isStored: boolean, format: Format): Write {
  const [from, to] = isStored ? withoutCommonParts(before, after) : [before, after]
  // That forgets where an item stands among those left out, which may be the very change.
  const isEnough = identical(format.source.merge(from, to, before), after)
  return {
    stamp,
    before: format.encode(isEnough ? from : before),
    after: format.encode(isEnough ? to : after),
  }
}

/** A stored state, as it was decoded, with a write on top. */
export function withWrite(
  state: unknown,
  stored: Envelope | undefined,
  write: Write,
  format: Format,
): unknown {
  const before = format.decode(write.before)
  // A key that is new in this release is not yet stored, which must not read as its removal.
  const theirs = withNewKeys(state, before, notAmong(stored?.deleted ?? []))
  return format.source.merge(before, format.decode(write.after), theirs)
}
