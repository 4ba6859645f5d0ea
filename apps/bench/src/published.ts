/** A row of docs/performance.md. */
export interface Row {
  readonly case: string
  /** The work, in a user's words. */
  readonly label: string
  /** The contenders to show, if not all of them. */
  readonly peers?: readonly string[]
}

export interface Section {
  readonly title: string
  readonly rows: readonly Row[]
}

export const PUBLISHED: readonly Section[] = []
