import { hash } from '@selfsame/equality'
import { HashTable, identical } from '@selfsame/equality/internal'

// Comparing with so few is cheaper than hashing them.
const FEW = 8

/** The frozen parts that a recipe has removed or spread. They tell when a fresh copy may be a row that has moved. */
export class RemovedParts {
  readonly #unhashed: object[] = []
  #hashed: HashTable<object> | undefined

  add(part: object): void {
    this.#unhashed.push(part)
  }

  /** Whether a removed part could stand in for `value`. */
  hasTwinOf(value: object): boolean {
    if (!this.#hashed && this.#unhashed.length <= FEW)
      return this.#unhashed.some((part) => identical(part, value))
    this.#hashed ??= new HashTable<object>()
    const table = this.#hashed
    for (const part of this.#unhashed.splice(0)) {
      // Equal parts would share one chain in the table, so only the first goes in.
      if (!table.get(part, hash(part))) table.add(part, hash(part), part)
    }
    const found = table.get(value, hash(value))
    return !!found && identical(found, value)
  }
}
