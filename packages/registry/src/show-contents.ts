interface Table {
  entries(): Iterable<[unknown, unknown]>
}

function contentsOf(this: Table): Map<unknown, unknown> {
  return new Map(this.entries())
}

/**
 * Lets a browser's console show the entries of a table that is no `Map`. A console calls no method of what it prints,
 * but lists a getter, and runs it at a click.
 */
export function showContents(table: Table): void {
  Object.defineProperty(table, '[[Entries]]', { get: contentsOf, configurable: true })
}
