import { ValueError } from '@selfsame/core'
import { describe } from '@selfsame/core/internal/checks'
import { openDB } from 'idb'

// The one object store is laid out as idb-keyval's is.
const STORE = 'keyval'

/** The database in which idb-keyval keeps its values by default. */
const KEYVAL_DATABASE = 'keyval-store'

// idb's own types need the DOM's, which this package is compiled without.

export interface Records {
  get(key: unknown): Promise<unknown>
  put(value: unknown, key: unknown): Promise<unknown>
  delete(keyOrRange: unknown): Promise<void>
}

export interface Transaction {
  readonly store: Records
  readonly done: Promise<void>
  abort(): void
  commit?(): void
}

export interface Connection {
  readonly objectStoreNames: { contains(name: string): boolean }
  transaction(store: string, mode: 'readonly' | 'readwrite'): Transaction
  close(): void
}

type Action<Result> = (records: Records) => Promise<Result>

export function begin(connection: Connection, mayWrite: boolean): Transaction {
  const transaction = connection.transaction(STORE, mayWrite ? 'readwrite' : 'readonly')
  // A failure is also that of the request that caused it, which is the one to report.
  transaction.done.catch(() => {})
  return transaction
}

/** Takes back a transaction, unless it has ended already. */
export function abandon(transaction: Transaction): void {
  transaction.done.catch(() => {})
  try {
    transaction.abort()
  } catch {
    // It had ended.
  }
}

/** A database that is opened when it is first used, and again if the browser or another page has closed it. */
export class Database {
  readonly name: string
  #opening: Promise<Connection> | undefined

  constructor(name: string) {
    this.name = name
  }

  connect(): Promise<Connection> {
    this.#opening ??= this.#open().catch((error: unknown) => {
      this.#opening = undefined
      throw error
    })
    return this.#opening
  }

  /** Runs `action` in a transaction, and waits until that is committed. */
  async use<Result>(mayWrite: boolean, action: Action<Result>): Promise<Result> {
    return run(begin(await this.connect(), mayWrite), action)
  }

  /** `use`, for idb-keyval's database. It does nothing if there is none, or if this is it. */
  async useKeyval(mayWrite: boolean, action: Action<unknown>): Promise<unknown> {
    if (this.name === KEYVAL_DATABASE) return undefined
    // One that does not exist must not be made by asking for it.
    const opening = openDB(KEYVAL_DATABASE, undefined, {
      upgrade: (_database, _from, _to, creation) => abandon(creation as unknown as Transaction),
    })
    const connection = (await opening.catch((error: Error) => {
      if (error.name !== 'AbortError') throw error
    })) as unknown as Connection | undefined
    try {
      return connection?.objectStoreNames.contains(STORE)
        ? await run(begin(connection, mayWrite), action)
        : undefined
    } finally {
      connection?.close()
    }
  }

  async #open(): Promise<Connection> {
    const forget = (): void => {
      this.#opening = undefined
      connection.close()
    }
    const connection = (await openDB(this.name, undefined, {
      upgrade: (database) => void database.createObjectStore(STORE),
      blocking: forget,
      terminated: forget,
    })) as unknown as Connection
    if (connection.objectStoreNames.contains(STORE)) return connection
    connection.close()
    throw new ValueError(
      'invalid-argument',
      `The database ${describe(this.name)} belongs to something else`,
      {
        advice: 'Give indexedDbStorage another name.',
      },
    )
  }
}

async function run<Result>(transaction: Transaction, action: Action<Result>): Promise<Result> {
  try {
    const result = await action(transaction.store)
    await transaction.done
    return result
  } catch (error) {
    abandon(transaction)
    throw error
  }
}
