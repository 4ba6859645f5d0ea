/** What leads one source from its present state back to an earlier one. */
export interface Patch {
  /** Whether the source is in that state already. */
  readonly isEmpty: boolean
  /** Makes this patch also undo the changes that came after its own, which `later` undoes. */
  absorb(later: this): void
  /** Another patch like this one, so that two steps can each extend their own. */
  copy(): Patch
  apply(): void
}

/** Follows one store or registry for a history. */
export interface Tracker {
  /** Whether the source is being given its saved state just now. */
  isLoading(): boolean
  /** Whether it has changed since the last `take`. This is a tracked read. */
  hasChanged(): boolean
  /** The patch that undoes the changes since the last call, if there were any. */
  take(): Patch | undefined
  /** Throws if a patch cannot be applied just now. */
  checkIdle?(): void
  /** Runs `action`, and puts the source back as it was if that throws. */
  transact(action: () => void): void
  /** Runs `action`, and only then calls those listeners that a batch does not delay. */
  withhold?(action: () => void): void
  stop?(): void
}
