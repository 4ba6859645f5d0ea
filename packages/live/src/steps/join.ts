import { HashTable } from '@selfsame/equality/internal'
import { markHeld } from '@selfsame/selectors/internal'
import type { Entry } from '../flow/entry.ts'
import { NOWHERE } from '../flow/log.ts'
import type { Lookup } from '../flow/lookup.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { Mapping } from './map.ts'

/** A key of the other side, the entity or group that it has or lacks, and the slots of the items that refer to it. */
interface Link {
  readonly key: unknown
  readonly hash: number
  readonly slots: Set<number>
  entity: unknown
  isMutable: boolean
}

/** Each item, combined with the entity or group that it refers to. */
export class Join extends Mapping {
  readonly #other: Lookup
  readonly #combine: (item: unknown, entity: unknown) => unknown
  readonly #linksByKey = new HashTable<Link>()
  readonly #links: (Link | undefined)[] = []
  #otherCursor = NOWHERE

  constructor(
    input: Stage,
    other: Lookup,
    keyOf: (item: unknown) => unknown,
    combine: (item: unknown, entity: unknown) => unknown,
  ) {
    super(input, keyOf, both(input.poll, other.poll))
    this.#other = other
    this.#combine = combine
  }

  protected override prepare(slots: number): void {
    super.prepare(slots)
    grow(this.#links, slots)
    const other = this.#other
    const keys = other.since(this.#otherCursor)
    const links =
      keys?.map((key) => this.#linksByKey.get(key, other.hashOf(key), other.sameKey)) ?? this.#links
    for (const link of new Set(links)) {
      if (link && this.#refresh(link)) for (const slot of link.slots) this.revisit(slot)
    }
    this.#otherCursor = other.log.end
  }

  protected override change(slot: number, entry: Entry, key: unknown): void {
    const combine = this.#combine
    const { entity, isMutable } = this.#link(slot, key)
    this.project(slot, entry, combine(entry.item, entity), entry.isMutable || isMutable)
  }

  protected override remove(slot: number): void {
    this.#unlink(slot)
    super.remove(slot)
  }

  /** Reads a link's entity, and says whether it may have changed. */
  #refresh(link: Link): boolean {
    const found = this.#other.lookUp(link.key, link.hash)
    const hasChanged = link.isMutable || !Object.is(link.entity, found?.item)
    link.entity = found?.item
    link.isMutable = !!found?.isMutable
    markHeld(link.entity)
    return hasChanged
  }

  #link(slot: number, key: unknown): Link {
    const other = this.#other
    const hash = other.hashOf(key)
    let link = this.#linksByKey.get(key, hash, other.sameKey)
    if (!link) {
      link = {
        key: other.keep(key),
        hash,
        slots: new Set(),
        entity: undefined,
        isMutable: false,
      }
      this.#refresh(link)
      this.#linksByKey.add(link.key, hash, link)
    }
    if (link !== this.#links[slot]) {
      this.#unlink(slot)
      link.slots.add(slot)
      this.#links[slot] = link
    }
    return link
  }

  #unlink(slot: number): void {
    const link = this.#links[slot]
    if (!link) return
    this.#links[slot] = undefined
    link.slots.delete(slot)
    if (!link.slots.size) this.#linksByKey.remove(link.key, link.hash)
  }
}

function both(first: Stage['poll'], second: Stage['poll']): Stage['poll'] {
  if (!first || !second) return first ?? second
  return () => {
    first()
    second()
  }
}
