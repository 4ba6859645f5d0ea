// Finds the items that one side took from one list to another. A walk of what the side changed links each changed
// container to its new version, and leaves over what went and what came. Among those and their parts, an item that
// went is linked to one that came if they have one key, look like one thing, and neither has another such match.

import { checkDepth } from '@selfsame/core/internal/checks'
import { identical } from '@selfsame/equality/internal'
import { commonKindOf, containerKindOf, contentsOf, unsharedContents } from '../containers.ts'
import { type Alignment, targetOf } from '../lists/align.ts'
import { type Identity, canonical, identityIn } from '../lists/identity.ts'
import { isSame } from '../lists/stretch.ts'
import type { DiffOptions } from '../types.ts'
import { alignSide } from './columns.ts'
import { isLongKey, looksSame } from './likeness.ts'
import { Place } from './places.ts'

type List = readonly unknown[]

/** A key that more items than this went or came with is a number in many small lists, and names nothing. */
const MOST_NAMESAKES = 8

/** One side of a merge, set against the base. */
export class Side {
  readonly root: Place
  /** The base's places of the items that went to another list. */
  readonly moved = new Set<Place>()
  /** The base's place for each of this side's that changed or moved, and the other way round. */
  readonly origins = new Map<Place, Place>()
  readonly #targets = new Map<Place, Place>()
  /** The outermost places that only the base has, and that only this side has, unless they prove to have moved. */
  readonly #gone = new Set<Place>()
  readonly #come = new Set<Place>()
  readonly #alignments = new Map<Place, Alignment>()
  readonly #keysByList = new Map<Place, Set<unknown>>()
  readonly #overlaps = new Map<Place, Map<Place, boolean>>()
  readonly #first = canonical()
  readonly #key: DiffOptions['key']

  constructor(base: Place, value: unknown, key: DiffOptions['key']) {
    this.root = new Place(value)
    this.#key = key
    if (commonKindOf(base.value, value)) this.#link(base, this.root)
    if (this.#gone.size && this.#come.size) this.#findMoves()
  }

  /** Where this side has what the base has at `old`, if anywhere. */
  find(old: Place): Place | undefined {
    if (this.#targets.has(old) || this.#gone.has(old) || !old.parent) return this.#targets.get(old)
    const alignment = this.#alignments.get(old.parent)
    return this.find(old.parent)?.at(alignment ? targetOf(alignment, old.key as number) : old.key)
  }

  /** Whether this side removed that very part, and not just something around it. */
  hasRemoved(old: Place): boolean {
    return this.#gone.has(old) && !this.moved.has(old)
  }

  #link(old: Place, next: Place): void {
    this.#targets.set(old, next)
    this.origins.set(next, old)
    const kind = commonKindOf(old.value, next.value)
    if (!kind || kind === 'set' || isSame(old.value, next.value)) return
    checkDepth(old.depth)
    if (kind === 'array') return this.#linkItems(old, next)
    const [before, after] = unsharedContents(old.value as object, next.value as object, kind)
    const positions = new Map(after.keys.map((key, at) => [this.#first(key), at]))
    before.keys.forEach((key, oldAt) => {
      const at = positions.get(this.#first(key))
      positions.delete(this.#first(key))
      if (at === undefined) this.#gone.add(old.at(key))
      else if (!identical(before.values[oldAt], after.values[at])) this.#linkParts(old.at(key), next.at(key))
    })
    for (const at of positions.values()) this.#come.add(next.at(after.keys[at]))
  }

  #linkItems(old: Place, next: Place): void {
    const before = old.value as List
    const after = next.value as List
    const alignment = alignSide(before, after, this.#identityIn(old, [before, after]))
    const { start, origins, targets } = alignment
    this.#alignments.set(old, alignment)
    targets.forEach((target, at) => {
      if (target < 0) this.#gone.add(old.at(start + at))
      else if (!identical(before[start + at], after[start + target])) {
        this.#linkParts(old.at(start + at), next.at(start + target))
      }
    })
    origins.forEach((origin, at) => {
      if (origin < 0) this.#come.add(next.at(start + at))
    })
  }

  #linkParts(old: Place, next: Place): void {
    if (commonKindOf(old.value, next.value)) return this.#link(old, next)
    if (containerKindOf(old.value)) this.#gone.add(old)
    if (containerKindOf(next.value)) this.#come.add(next)
  }

  #findMoves(): void {
    const went = this.#itemsIn(this.#gone)
    if (!went.size) return
    const departures = groupByKey(went)
    const arrivals = groupByKey(this.#itemsIn(this.#come))
    for (const [old, key] of went) {
      const olds = departures.get(key)!
      const nexts = arrivals.get(key) ?? []
      if (olds.length > MOST_NAMESAKES || nexts.length > MOST_NAMESAKES) continue
      const matches = nexts.filter((next) => this.#isMove(old, next, key))
      if (matches.length !== 1 || olds.some((other) => other !== old && this.#isMove(other, matches[0], key)))
        continue
      this.moved.add(old)
      this.#link(old, matches[0])
    }
  }

  /** The keys of the items at these places and inside them. An item comes before its parts. */
  #itemsIn(places: Iterable<Place>): Map<Place, unknown> {
    const items = new Map<Place, unknown>()
    const visit = (place: Place): void => {
      checkDepth(place.depth)
      const list = place.parent!
      const key = Array.isArray(list.value) ? this.#identityIn(list).likelyKeyOf(place.value) : undefined
      if (key !== undefined) items.set(place, this.#first(key))
      const kind = containerKindOf(place.value)
      if (!kind || kind === 'set') return
      const { keys, values } = contentsOf(place.value as object, kind)
      values.forEach((value, at) => {
        if (typeof value === 'object') visit(place.at(kind === 'array' ? at : keys[at]))
      })
    }
    for (const place of places) visit(place)
    return items
  }

  #isMove(old: Place, next: Place, key: unknown): boolean {
    if (!isLoose(old, this.#gone, this.#targets) || !isLoose(next, this.#come, this.origins)) return false
    // The very same item needs no look at the rest of its lists.
    if (isSame(old.value, next.value)) return true
    if (!looksSame(old.value, next.value, key)) return false
    if (!this.#keysIn(old.parent!).has(key) || !this.#keysIn(next.parent!).has(key)) return false
    const source = this.find(old.parent!)
    return !source || isLongKey(key) || !this.#haveKeyInCommon(source, next.parent!)
  }

  /** Two lists that do are numbered separately, as users and posts may be. */
  #haveKeyInCommon(one: Place, other: Place): boolean {
    const known = this.#overlaps.get(one) ?? new Map<Place, boolean>()
    this.#overlaps.set(one, known)
    if (!known.has(other)) {
      const keys = this.#keysIn(one)
      const overlaps = Array.from(this.#keysIn(other)).some((key) => key !== undefined && keys.has(key))
      known.set(other, overlaps)
    }
    return known.get(other)!
  }

  #keysIn(list: Place): Set<unknown> {
    if (!this.#keysByList.has(list)) {
      const { keyOf } = this.#identityIn(list)
      this.#keysByList.set(list, new Set(Array.from(list.value as List, (item) => this.#first(keyOf(item)))))
    }
    return this.#keysByList.get(list)!
  }

  #identityIn(list: Place, versions = [list.value as List]): Identity {
    return identityIn(versions, this.#key, this.#key ? list.path() : [])
  }
}

/** Whether a place is in what went or came, and has not been accounted for, alone or with an item around it. */
function isLoose(place: Place, outermost: Set<Place>, links: Map<Place, Place>): boolean {
  while (!links.has(place) && !outermost.has(place)) place = place.parent!
  return !links.has(place)
}

function groupByKey(items: Map<Place, unknown>): Map<unknown, Place[]> {
  const groups = new Map<unknown, Place[]>()
  for (const [place, key] of items) {
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(place)
  }
  return groups
}
