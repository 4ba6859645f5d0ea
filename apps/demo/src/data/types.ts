export interface Flight {
  /** Its position in the list of all flights. */
  readonly id: number
  /** Such as `2001/03/31 22:27`, which sorts as text. */
  readonly date: string
  /** In minutes. An early flight has a negative delay. */
  readonly delay: number
  /** In miles. */
  readonly distance: number
  readonly origin: string
  readonly destination: string
}

export interface Airport {
  readonly code: string
  readonly name: string
}

export interface Data {
  readonly flights: readonly Flight[]
  readonly airports: readonly Airport[]
}
