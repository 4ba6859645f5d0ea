import { flagsFrom, seal } from '@selfsame/core/internal/mark'
import type { Bucket, Memberships, Row } from './model.ts'

const NO_ITEMS: readonly unknown[] = Object.freeze([])

/** Shared by every row that is in no bucket. Having no positions, it is never written to. */
export const NO_MEMBERSHIPS: Memberships = []

/** The memberships of a row that is about to be in these buckets: `current` itself, if they are the same. */
export function membershipsIn(buckets: readonly Bucket[], current: Memberships): Memberships {
  const length = buckets.length * 2
  if (length === current.length && buckets.every((bucket, at) => bucket === current[at * 2])) return current
  // Made at its full length, since a list that grows is given spare room.
  const memberships: Memberships = Array<Bucket | number>(length)
  for (let at = 0; at < buckets.length; at++) {
    memberships[at * 2] = buckets[at]
    memberships[at * 2 + 1] = -1
  }
  return memberships
}

/** Moves a row out of the buckets it is in, and into those of `next`. */
export function refile(row: Row, next: Memberships): void {
  const old = row.memberships
  for (let at = 0; at < old.length; at += 2) {
    if (old[at] !== next[at]) leave(old[at] as Bucket, old[at + 1] as number)
  }
  for (let at = 0; at < next.length; at += 2) {
    next[at + 1] = old[at] === next[at] ? old[at + 1] : join(next[at] as Bucket, row)
  }
  row.memberships = next
}

/** Adds a member, and gives its position. A bucket is in its index for as long as it has one. */
function join(bucket: Bucket, row: Row): number {
  const { members } = bucket
  if (Array.isArray(members)) return members.push(row) - 1
  if (members) {
    bucket.members = [members, row]
    return 1
  }
  bucket.members = row
  bucket.index.buckets.add(bucket.key, bucket.hash, bucket)
  return 0
}

function leave(bucket: Bucket, position: number): void {
  const { members } = bucket
  if (!Array.isArray(members)) {
    bucket.members = undefined
    bucket.index.buckets.remove(bucket.key, bucket.hash)
    return
  }
  const last = members.pop()!
  if (position < members.length) place(last, bucket, members, position)
  if (members.length === 1) bucket.members = members[0]
}

function place(row: Row, bucket: Bucket, members: Row[], position: number): void {
  members[position] = row
  row.memberships[row.memberships.indexOf(bucket) + 1] = position
}

export function isIn(row: Row, bucket: Bucket): boolean {
  return row.memberships.includes(bucket)
}

/** A new list of a bucket's rows, in order. The sorting is done here, so that a write never pays for it. */
export function rowsOf(bucket: Bucket | undefined): Row[] {
  if (!bucket?.members) return []
  const { members } = bucket
  if (!Array.isArray(members)) return [members]
  const rows = members.slice().sort((a, b) => a.rank - b.rank)
  // Left sorted, the members need next to no work the next time.
  for (let position = 0; position < rows.length; position++) {
    if (members[position] !== rows[position]) place(rows[position], bucket, members, position)
  }
  return rows
}

/** A bucket's entities, in order: a frozen list, the same one until they change. */
export function itemsOf(bucket: Bucket | undefined): readonly unknown[] {
  if (!bucket) return NO_ITEMS
  if (bucket.isStale) {
    const items = rowsOf(bucket).map((row) => row.item)
    bucket.items = listOf(items, bucket.items)
    bucket.isStale = false
  }
  return bucket.items!
}

/** `items` frozen, or `previous` if that holds the very same. */
export function listOf(items: unknown[], previous: readonly unknown[] | undefined): readonly unknown[] {
  const isSame =
    previous?.length === items.length && items.every((item, position) => Object.is(item, previous[position]))
  return isSame ? previous : seal(items, flagsFrom(items))
}
