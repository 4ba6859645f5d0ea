import type { Changes } from '../explaining/changes.ts'
import type { CacheSource } from './cache.ts'
import type { DerivedSource } from './derived.ts'

/** What one entry of the timeline did to one source. */
export interface Write {
  /** How many rows of a registry this keeps alive. */
  readonly weight: number
  /** The first few places that changed, and how many there are. */
  changes(): Changes
}

/** What a source needs of the recorder. */
export interface Recording {
  /** Runs `action` as one entry, or as a part of the open one. */
  span<Result>(action: () => Result): Result
  /** Says that a source is being written, by whatever is on the call stack. */
  touch(source: StateSource): void
}

/** Something that is written to: a store, a registry, or a readable of the user's own. */
export interface StateSource<W extends Write = Write> {
  readonly kind: 'state'
  readonly name: string
  /** What the `wrote` hook knows a store by. */
  readonly root?: object | undefined
  /** Starts to follow it, and returns the function that stops. */
  follow(recording: Recording): () => void
  /** What has happened to it since this was last called, if anything has. */
  take(): W | undefined
  /** Stands for all the writes from now on that will go unrecorded. */
  checkpoint(): W
  /** The state as it is, or as it was before the latest writes, which are given oldest first. */
  stateBefore(writes: readonly W[]): unknown
}

export type Source = StateSource | DerivedSource | CacheSource
