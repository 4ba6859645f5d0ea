import { HashTable } from '@selfsame/equality/internal'
import { snapshot } from '@selfsame/records/internal'
import { markHeld } from '@selfsame/selectors/internal'
import type { Entry } from '../flow/entry.ts'
import { NOWHERE } from '../flow/log.ts'
import { type Stage, grow } from '../flow/stage.ts'
import type { Feed } from '../sources/feed.ts'
import { Mapping } from './map.ts'

/** A key of the registry, the entity it has or lacks, and the slots of the items that refer to it. */
interface Link {
  readonly key: unknown
  readonly hash: number
  readonly slots: Set<number>
  entity: unknown
  isMutable: boolean
}

/** Each item, combined with the entity that it refers to. */
export class Join extends Mapping {
  readonly #feed: Feed
  readonly #combine: (item: unknown, entity: unknown) => unknown
  readonly #linksByKey = new HashTable<Link>()
  readonly #links: (Link | undefined)[] = []
  #cursor = NOWHERE

  constructor(
    input: Stage,
    feed: Feed,
    keyOf: (item: unknown) => unknown,
    combine: (item: unknown, entity: unknown) => unknown,
  ) {
    super(input, keyOf)
    this.#feed = feed
    this.#combine = combine
  }

  protected override prepare(slots: number): void {
    super.prepare(slots)
    grow(this.#links, slots)
    const { log, rows, sameKey } = this.#feed
    const keys = this.#feed.since(this.#cursor)
    const links = keys?.map((key) => this.#linksByKey.get(key, rows.hashOf(key), sameKey)) ?? this.#links
    for (const link of new Set(links)) {
      if (link && this.#refresh(link)) for (const slot of link.slots) this.revisit(slot)
    }
    this.#cursor = log.end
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
    const row = this.#feed.find(link.key, link.hash)
    const hasChanged = link.isMutable || !Object.is(link.entity, row?.item)
    link.entity = row?.item
    markHeld(link.entity)
    link.isMutable = !!row && this.#feed.adopt(row.item)
    return hasChanged
  }

  #link(slot: number, key: unknown): Link {
    const { rows, sameKey } = this.#feed
    const hash = rows.hashOf(key)
    let link = this.#linksByKey.get(key, hash, sameKey)
    if (!link) {
      link = {
        key: rows.byIdentity ? key : snapshot(key),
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
