import { kindOf } from '@selfsame/core/internal/kinds'
import { HELD, ITEMS_ONLY, SETTLED, flagsOf, recognise, seal } from '@selfsame/core/internal/mark'
import { identical } from '@selfsame/equality/internal'
import { isOwned, lastEditOf, markHeld, markOwned } from '@selfsame/selectors/internal'
import type { Entry } from '../flow/entry.ts'

/** Some entries in order, and the frozen array of their items, which is made only if it is asked for. */
export class Page {
  readonly #entries: readonly Entry[]
  /**
   * Tells two pages apart that list the same objects, if one of those was edited in between. It is -1 if the page
   * lists no object that a registry holds as it is.
   */
  readonly #lastEdit: number = -1
  #items: readonly unknown[] | undefined

  constructor(entries: readonly Entry[]) {
    this.#entries = entries
    for (const { item, isMutable } of entries) {
      if (!isMutable || !(isOwned(item as object) || kindOf(item) === 'identity')) continue
      this.#lastEdit = Math.max(this.#lastEdit, lastEditOf(item as object))
    }
  }

  get items(): readonly unknown[] {
    this.#items ??= this.#list()
    return this.#items
  }

  /** A value derived from the list must not copy its items, nor take it for an older list of edited objects. */
  #list(): readonly unknown[] {
    let flags = SETTLED
    const items = this.#entries.map(({ item }) => {
      // Most items were in the last list too, and one look at their flags is all that they need.
      const known = typeof item === 'object' && item ? flagsOf(item) : SETTLED | HELD
      flags &= known || recognise(item)
      if (!(known & HELD)) markHeld(item)
      return item
    })
    if (this.#lastEdit >= 0) markOwned(items)
    return seal(items, flags && flags | HELD | ITEMS_ONLY)
  }

  /** Whether nobody could tell the two pages apart. */
  static areAlike(this: void, old: Page, next: Page): boolean {
    const entries = old.#entries
    if (entries.length !== next.#entries.length || old.#lastEdit !== next.#lastEdit) return false
    return next.#entries.every(
      (entry, at) => entry === entries[at] || identical(entries[at].item, entry.item, isOwned),
    )
  }
}
