import { broadcast, joinStops, watchBroadcasts, watchStorage } from '../host.ts'
import { type Message, Slot, type Unsaved } from '../slot.ts'
import type { Task } from '../tasks.ts'
import { type Body, numbersOf, seal, unseal } from '../text/envelope.ts'
import type { Format } from '../text/format.ts'
import { keyAndCopies } from '../text/keys.ts'
import { deletedPaths } from '../text/new-keys.ts'
import { UNSTAMPED, advance } from '../writers/clock.ts'
import type { Listener } from '../writers/place.ts'
import { type Chunk, chunkOf, cut } from './chunks.ts'
import { type Connection, type Database, type Records, type Transaction, abandon, begin } from './database.ts'
import { type Note, Notes, encodeWrite, withWrite } from './notes.ts'
import { getParts, getWhole, partNumbersIn, removeWhole } from './texts.ts'

/** A key of an IndexedDB database. It is read and written in one transaction, and a registry is kept in chunks. */
export class DatabaseSlot extends Slot {
  override readonly isAtomic = true
  readonly #database: Database
  readonly #notes: Notes
  readonly #open: { transaction?: Transaction }
  /** The numbers of the stored text's parts. Each is among the chunks, or else has yet to be decoded. */
  #numbers: readonly number[] = []
  #chunks = new Map<number, Chunk>()
  #undecoded = new Map<number, unknown>()
  /** What the last `encode` made of a registry: all its chunks, and the texts of the new ones. */
  #encoded: { readonly chunks: readonly Chunk[]; readonly texts: ReadonlyMap<number, string> } | undefined
  #hasLookedInKeyval = false
  #ownNote: string | undefined

  constructor(database: Database, key: string) {
    const open: { transaction?: Transaction } = {}
    const storage = {
      getItem: (name: string) => open.transaction!.store.get(name),
      // Not waited for, which spares a round trip. If it fails, so does the transaction.
      setItem: (name: string, text: string) => void open.transaction!.store.put(text, name).catch(() => {}),
      removeItem: (name: string) => removeWhole(open.transaction!.store, name),
    }
    super(storage, key)
    this.#database = database
    this.#notes = new Notes(database.name, key)
    this.#open = open
  }

  get #records(): Records {
    return this.#open.transaction!.store
  }

  override *transact<Result>(task: Task<Result>, mayWrite: boolean, format: Format): Task<Result> {
    if (!this.#hasLookedInKeyval) yield this.#takeOverKeyval(format)
    this.#hasLookedInKeyval = true
    for (const writer of this.#notes.writers())
      if (writer !== this.#ownNote) yield* this.#takeNote(writer, format)
    return yield* this.#inTransaction(task, mayWrite)
  }

  override *refresh(): Task<boolean> {
    const seen = this.text
    if (!(yield* super.refresh())) return false
    const text = this.text
    const numbers = partNumbersIn(text)
    // The text has not been seen until its parts have.
    this.text = seen
    const unknown = numbers.filter((number) => !this.#chunks.has(number))
    this.#undecoded = (yield getParts(this.#records, this.key, unknown)) as Map<number, unknown>
    this.text = text
    this.#hold(numbers, this.#chunksFor(numbers))
    return true
  }

  override encode(state: unknown, format: Format): Body {
    const { keyOf } = format.source
    this.#encoded = undefined
    if (!keyOf) return super.encode(state, format)
    // A migration may have edited the decoded entities in place.
    const stored = numbersOf(this.text).version === format.version ? this.#chunksFor(this.#numbers) : []
    const chunks = cut(state as unknown[], stored, keyOf)
    const added = chunks.filter((chunk) => this.#chunks.get(chunk.number) !== chunk)
    this.#encoded = {
      chunks,
      texts: new Map(added.map(({ number, items }) => [number, format.encode(items)])),
    }
    return { body: JSON.stringify(chunks.map(({ number }) => number)), isSplit: true }
  }

  protected override decodePart(part: unknown, format: Format): unknown {
    if (typeof part !== 'number') return super.decodePart(part, format)
    const items = this.#chunks.get(part)?.items ?? super.decodePart(this.#undecoded.get(part), format)
    if (Array.isArray(items) && this.#undecoded.delete(part)) this.#chunks.set(part, chunkOf(part, items))
    return items
  }

  protected override *commit(): Task {
    const { chunks = [], texts = new Map<number, string>() } = this.#encoded ?? {}
    const numbers = chunks.map(({ number }) => number)
    const kept = new Set(numbers)
    const records = this.#records
    const transaction = this.#open.transaction!
    const puts = Array.from(texts, ([number, text]) => records.put(text, [this.key, number]))
    const unused = this.#numbers.filter((number) => !kept.has(number))
    const deletes = unused.map((number) => records.delete([this.key, number]))
    transaction.commit?.()
    yield Promise.all([...puts, ...deletes, transaction.done])
    this.#encoded = undefined
    this.#undecoded.clear()
    this.#hold(numbers, chunks)
  }

  protected override wholeText(): unknown {
    return getWhole(this.#records, this.key)
  }

  override leave(writes: readonly Unsaved[], writer: string, format: Format): void {
    this.#ownNote = writer
    if (!writes.length) return this.#notes.remove(writer)
    this.#notes.put(writer, {
      origin: unseal(this.text)?.origin,
      version: format.version,
      deleted: deletedPaths(format.source.initial(), writes.at(-1)!.after),
      writes: writes.map((write) => encodeWrite(write, this.text !== undefined, format)),
    })
  }

  override *erase(clearedAt: number): Task {
    for (const writer of this.#notes.writers()) this.#notes.remove(writer)
    yield this.#database.useKeyval(true, async (records) => {
      const [key, ...copies] = keyAndCopies(this.key)
      // Anything else under the key may be in use by other code.
      const keys = unseal(await records.get(key)) ? [key, ...copies] : copies
      await Promise.all(keys.map((each) => records.delete(each)))
    })
    yield* this.#inTransaction(super.erase(clearedAt), true)
  }

  override holdsOwnText(): Task<boolean> {
    return this.#inTransaction(super.holdsOwnText(), false)
  }

  override watch(listener: Listener): () => void {
    const start = Date.now()
    return joinStops([
      watchStorage(({ key, newValue }) => {
        if (newValue && this.#notes.isNoteKey(key)) listener.onSaved()
      }),
      watchBroadcasts((data) => {
        const { key, database, clearedAt } = Object(data) as Message
        if (key !== this.key || database !== this.#database.name) return
        if (clearedAt !== undefined && clearedAt >= start) listener.onCleared()
        else listener.onSaved()
      }),
    ])
  }

  protected override announce(clearedAt: number | undefined): void {
    broadcast({ key: this.key, database: this.#database.name, clearedAt } satisfies Message)
  }

  #chunksFor(numbers: readonly number[]): Chunk[] {
    return numbers.map((number) => this.#chunks.get(number)).filter((chunk) => chunk !== undefined)
  }

  #hold(numbers: readonly number[], chunks: readonly Chunk[]): void {
    this.#numbers = numbers
    this.#chunks = new Map(chunks.map((chunk) => [chunk.number, chunk]))
  }

  *#inTransaction<Result>(task: Task<Result>, mayWrite: boolean): Task<Result> {
    const transaction = begin((yield this.#database.connect()) as Connection, mayWrite)
    this.#open.transaction = transaction
    try {
      const result = yield* task
      if (mayWrite) yield transaction.done
      return result
    } catch (error) {
      abandon(transaction)
      throw error
    }
  }

  /** Moves here what the idb-keyval recipe stored under the key, if this database has nothing there. */
  async #takeOverKeyval(format: Format): Promise<void> {
    const { key } = this
    const database = this.#database
    const isFree = async (records: Records): Promise<boolean> => (await records.get(key)) === undefined
    if (!(await database.use(false, isFree))) return
    const text = await database.useKeyval(false, (records) => records.get(key))
    // Anything else may be in use by other code.
    if (!(unseal(text) || (typeof text === 'string' && format.canAdopt))) return
    await database.use(true, async (records) => (await isFree(records)) && records.put(text, key))
    await database.useKeyval(true, (records) => records.delete(key))
  }

  *#takeNote(writer: string, format: Format): Task {
    const seen = this.text
    try {
      if (yield* this.#inTransaction(this.#putIn(writer, format), true)) this.#notes.remove(writer)
    } catch {
      // The note stays for a later reader. What is wrong with the text or the database is reported by the read to come.
    }
    // That read must take in whatever has changed.
    this.text = seen
  }

  /** Saves the writes in a note, unless they are in already. Says whether the note is of no more use. */
  *#putIn(writer: string, format: Format): Task<boolean> {
    yield* this.refresh()
    const note: Note | undefined = this.#notes.get(writer)
    const stored = unseal(this.text)
    if (!note) return true
    // A text that has yet to be adopted or migrated is not in the shape that the writes were made on.
    if (this.text !== undefined && !(stored && stored.version >= note.version)) return false
    const isCleared = note.origin !== undefined && note.origin !== stored?.origin
    const writes = note.writes.filter(({ stamp }) => stamp > (stored?.clock.get(writer) ?? 0))
    if (isCleared || !writes.length || (stored && stored.version > note.version)) return true

    let state = stored ? this.decode(stored, format) : format.decode(writes[0].before)
    for (const write of writes) state = withWrite(state, stored, write, format)
    const { origin, clock } = advance(stored ?? UNSTAMPED, writer, writes.at(-1)!.stamp)
    const deleted = [...(stored?.deleted ?? []), ...note.deleted]
    const { body, isSplit } = this.encode(state, format)
    yield* this.write(seal({ version: note.version, origin, clock, deleted, body, isSplit }))
    return true
  }
}
