/** What a step did to one source. */
export interface Change {
  /** Whether it left the very references that it found. */
  readonly isEmpty: boolean
  /** Whether it left values that nobody can tell from those it found. */
  changesNothing(): boolean
  /** Makes this also stand for `later`, which has just happened. */
  absorb(later: this): void
  /** Another like this one, so that two steps can each extend their own. */
  copy(): Change
  /** Takes it back, and leaves what has been written since. */
  revert(): void
  /** Says that this is an ignored write, which the changes before it must leave in place. */
  markIgnored?(): void
}

/** Follows one store or registry for a history. */
export interface Tracker {
  /** The root of the store, or the entities of the registry. */
  readonly owner: object
  /** Whether a write at this path could change what it follows. */
  overlaps(path: readonly unknown[]): boolean
  /** Whether it has changed since the last `take`. This is a tracked read. */
  hasChanged(): boolean
  /** What has changed since the last call, if anything. */
  take(): Change | undefined
  /** Throws if a change cannot be reverted just now. */
  checkIdle?(): void
  /** Runs `action`, and puts the source back as it was if that throws. */
  transact(action: () => void): void
  /** Runs `action`, and only then calls those listeners that a batch does not delay. */
  withhold?(action: () => void): void
  /** Runs `action`, and leaves its writes out of any transaction that is open around it. */
  overlook?(action: () => void): void
  stop?(): void
}

/** Runs `action` inside that method of each tracker. */
export function runWithin(
  trackers: Iterable<Tracker>,
  method: 'transact' | 'withhold' | 'overlook',
  action: () => void,
): void {
  for (const tracker of trackers) {
    const inner = action
    if (tracker[method]) action = () => tracker[method]!(inner)
  }
  action()
}
