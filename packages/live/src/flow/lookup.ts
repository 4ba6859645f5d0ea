import type { Log } from './log.ts'

export interface Found {
  readonly item: unknown
  /** Whether it is, or holds, an object that its owner edits in place. */
  readonly isMutable: boolean
}

/** The other side of a join: items that are found by key. */
export interface Lookup {
  /** Its end is the cursor of a reader that is up to date. */
  readonly log: Log<unknown>
  /** As for a stage. */
  readonly poll?: (() => void) | undefined
  /** How a `HashTable` must match its keys. */
  readonly sameKey: typeof Object.is | undefined
  /** The keys whose items may have changed since `cursor`, if they are still known. They become a dependency. */
  since(cursor: number): unknown[] | undefined
  hashOf(key: unknown): number
  /** The form of a key that is safe to hold. */
  keep(key: unknown): unknown
  lookUp(key: unknown, hash: number): Found | undefined
}
