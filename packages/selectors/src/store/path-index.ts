// Waking only the paths that a write has changed.
//
// Subscribed paths stand in a tree of their keys. A write walks it beside the old state and the new, and turns back
// wherever the two are the same. A recipe says which keys it changed, so their siblings are not even compared. The
// paths that are found become due, and are checked when their group's effect runs, as the write or batch ends.

import { kindOf } from '@selfsame/core/internal/kinds'
import { type Changes, KeyedMap } from '@selfsame/records/internal'
import type { Member } from '../graph/feed.ts'
import type { Subject } from '../graph/seats.ts'
import { canFollow, partAt } from '../parts.ts'
import { type Entry, PathGroup } from './path-group.ts'

/** What is kept for a path that a component shows. */
export interface Shelf {
  /** A store for that path which nobody has read yet. */
  spare: object | undefined
}

interface Branch {
  shelf: Shelf | undefined
  /** A subscribed path that ends here, and any others. Most places have only one, which is spared a set. */
  entry: Entry | undefined
  others: Set<Entry> | undefined
  children: Map<unknown, Branch> | undefined
  /** Whether a child's key has been one that an object would turn into another, as it does `true` or `1n`. */
  hasOddKey: boolean
}

/** Stands for a part that a getter makes. That is not run here, so the part may always have changed. */
const UNKNOWN = {}

const newBranch = (): Branch => ({
  shelf: undefined,
  entry: undefined,
  others: undefined,
  children: undefined,
  hasOddKey: false,
})

export class PathIndex {
  readonly #store: Subject<unknown>
  readonly #trunk = newBranch()
  #latest: PathGroup | undefined

  constructor(store: Subject<unknown>) {
    this.#store = store
  }

  /** Checks `member` after each write that changes what is at `path`, until the returned function is called. */
  add(path: readonly unknown[], member: Member, inOrder: boolean): () => void {
    if (!this.#latest?.admits(inOrder)) this.#latest = new PathGroup(this.#store)
    const entry = this.#latest.add(member)
    const branch = path.reduce(grow, this.#trunk)
    if (!inOrder) branch.shelf ??= { spare: undefined }
    if (branch.entry) branch.others = (branch.others ?? new Set<Entry>()).add(entry)
    else branch.entry = entry
    return () => {
      if (branch.entry === entry) branch.entry = undefined
      else branch.others!.delete(entry)
      prune(this.#trunk, path, 0)
      entry.group.remove(entry)
    }
  }

  /** The shelf of `path` followed by `keys`, if it has one. */
  shelfAt(path: readonly unknown[], keys: readonly unknown[]): Shelf | undefined {
    let branch: Branch | undefined = this.#trunk
    for (const key of path) branch = branch?.children?.get(key)
    for (const key of keys) branch = branch?.children?.get(key)
    return branch?.shelf
  }

  noteWrite(previous: unknown, next: unknown, changes?: Changes): void {
    wakeChanged(this.#trunk, previous, next, changes)
  }
}

function grow(branch: Branch, key: unknown): Branch {
  branch.hasOddKey ||= typeof key !== 'string' && typeof key !== 'number'
  branch.children ??= new KeyedMap({ lock: (frozen) => frozen })
  const known = branch.children.get(key)
  if (known) return known
  const child = newBranch()
  branch.children.set(key, child)
  return child
}

function prune(branch: Branch, path: readonly unknown[], depth: number): void {
  const child = branch.children!.get(path[depth])!
  if (depth + 1 < path.length) prune(child, path, depth + 1)
  if (!child.entry && !child.others?.size && !child.children?.size) branch.children!.delete(path[depth])
}

function wakeChanged(branch: Branch | undefined, previous: unknown, next: unknown, changes?: Changes): void {
  if (!branch || (Object.is(previous, next) && next !== UNKNOWN)) return
  branch.entry?.group.wake(branch.entry)
  branch.others?.forEach((entry) => entry.group.wake(entry))
  const { children } = branch
  if (!children) return
  const visit = (child: Branch | undefined, key: unknown, inner?: Changes): void => {
    if (child) wakeChanged(child, partOrUnknown(previous, key), partOrUnknown(next, key), inner)
  }

  const isMap = kindOf(next) === 'map'
  if (changes && (isMap || !branch.hasOddKey)) {
    for (let change: Changes | undefined = changes; change; change = change.next) {
      const { key, inner } = change
      visit(children.get(key), key, inner)
      if (!isMap && typeof key !== 'symbol') visit(children.get(otherSpellingOf(key)), key, inner)
    }
  } else if (isPlain(previous) && isPlain(next)) {
    children.forEach((child, key) => {
      // Nothing is inherited under a number. Reading it directly makes this loop five times as fast.
      if (typeof key !== 'number' || !Object.is(previous[key], next[key])) visit(child, key)
    })
  } else children.forEach((child, key) => visit(child, key))
}

/** To an object or a list, `7` and `'7'` are one key. */
function otherSpellingOf(key: unknown): unknown {
  return typeof key === 'number' ? String(key) : Number(key)
}

function isPlain(value: unknown): value is Readonly<Record<number, unknown>> {
  const kind = kindOf(value)
  return value !== UNKNOWN && (kind === 'object' || kind === 'array')
}

function partOrUnknown(value: unknown, key: unknown): unknown {
  if (value !== UNKNOWN && canFollow(value, key)) return partAt(value, key)
  return kindOf(value) === 'primitive' ? undefined : UNKNOWN
}
