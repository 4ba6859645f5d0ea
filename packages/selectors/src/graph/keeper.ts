import type { SignalOptions } from './engine.ts'

/** Holds a family's member in that family for as long as something watches it. */
export class Keeper implements SignalOptions<unknown> {
  #member: object | undefined
  #families: Set<object>[] | undefined
  /** The engine counts as one watcher, and a seat that it does not see as another. */
  #watchers = 0

  readonly watched = (): void => this.#update(1)
  readonly unwatched = (): void => this.#update(-1)

  get isWatched(): boolean {
    return this.#watchers > 0
  }

  keep(member: object, family: Set<object>): void {
    this.#member = member
    this.#families ??= []
    this.#families.push(family)
    this.#update(0)
  }

  #update(change: number): void {
    this.#watchers += change
    for (const family of this.#families ?? []) {
      if (this.isWatched) family.add(this.#member!)
      else family.delete(this.#member!)
    }
  }
}
