export interface TableRow {
  readonly key: unknown
  readonly item: unknown
}

/** What the panel is given in a registry's place: its rows, which it can reach by position. */
export class Table {
  readonly rows: readonly TableRow[]

  constructor(rows: readonly TableRow[]) {
    this.rows = rows
  }
}
