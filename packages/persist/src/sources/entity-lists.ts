import { ABSENT, type Entities, type Step } from '@selfsame/registry/internal'

export type List = readonly unknown[]

/** Past this many writes since the last list, walking the registry is as quick as finding each in a copy. */
const MOST_REPLAYED = 32

/**
 * A registry's entities, as lists that are never changed. After a few writes, the next list is a copy of the last with
 * those writes made again, which spares each save a walk over all the rows.
 */
export class EntityLists {
  readonly #entities: Entities
  #last: List | undefined
  #writes: { readonly previous: unknown; readonly item: unknown }[] = []
  /** A class instance is held as it is, so two lists of the same objects differ if one was edited between them. */
  #editsInPlace = 0
  readonly #facts = new WeakMap<List, { readonly editsInPlace: number; readonly isCommitted: boolean }>()

  constructor(entities: Entities) {
    this.#entities = entities
    entities.journal.recorders.add((steps) => steps.forEach((step) => this.#record(step)))
  }

  current(): List {
    // The writes of an open transaction have yet to be recorded.
    const isCommitted = !this.#entities.journal.isOpen
    const list = (isCommitted && this.#replay()) || Array.from(this.#entities.rows, (row) => row.item)
    this.#facts.set(list, { editsInPlace: this.#editsInPlace, isCommitted })
    if (isCommitted) {
      this.#last = list
      this.#writes = []
    }
    return list
  }

  /** Whether two lists are one state. Writes that cancel out may count as a change. */
  isSame(left: List, right: List): boolean {
    if (left === right) return true
    const [ofLeft, ofRight] = [this.#facts.get(left), this.#facts.get(right)]
    if (ofLeft?.editsInPlace !== ofRight?.editsInPlace) return false
    if (ofLeft?.isCommitted && ofRight?.isCommitted) return false
    return left.length === right.length && left.every((item, at) => Object.is(item, right[at]))
  }

  #record(step: Step): void {
    if (step.type === 'write' && step.isEdited) this.#editsInPlace++
    if (step.type === 'read' || !this.#last) return
    const keepsOrder =
      step.type === 'write' && (step.previous !== ABSENT || step.after === this.#entities.rows.end)
    if (keepsOrder && this.#writes.length < MOST_REPLAYED) this.#writes.push(step)
    else this.#last = undefined
  }

  #replay(): List | undefined {
    if (!this.#last || !this.#writes.length) return this.#last
    const list = this.#last.slice()
    for (const { previous, item } of this.#writes) {
      const at = previous === ABSENT ? list.length : list.indexOf(previous)
      if (at < 0) return undefined
      if (item === ABSENT) list.splice(at, 1)
      else list[at] = item
    }
    return list
  }
}
