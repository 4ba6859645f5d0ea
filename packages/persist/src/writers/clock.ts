// A clock says which saves a state includes: for each writer, the stamp of its latest one. A new stamp is higher than
// all that its writer has seen. Every page load is a new writer, so only the latest few are listed, and one that a
// full clock leaves out counts as included up to the lowest stamp there.

export type Clock = ReadonlyMap<string, number>

export interface Stamped {
  /** The writer of the first save under the key. Absent if there has been none. */
  readonly origin: string | undefined
  readonly clock: Clock
}

const MOST_WRITERS = 16

export const UNSTAMPED: Stamped = { origin: undefined, clock: new Map() }

export function highest({ clock }: Stamped): number {
  return Math.max(0, ...Array.from(clock.values()))
}

/** The test of whether `later` includes one of the saves that `earlier` lists. */
function testFor(later: Stamped, earlier: Stamped): (save: readonly [string, number]) => boolean {
  const isFull = later.clock.size >= MOST_WRITERS && later.origin === earlier.origin
  const lowest = isFull ? Math.min(...Array.from(later.clock.values())) : 0
  return ([writer, stamp]) => (later.clock.get(writer) ?? lowest) >= stamp
}

/** Whether `later` has every save that `earlier` has. */
export function includes(later: Stamped, earlier: Stamped): boolean {
  return Array.from(earlier.clock).every(testFor(later, earlier))
}

/** Whether `base` has just those saves that both sides have. */
export function isBaseOf(base: Stamped, left: Stamped, right: Stamped): boolean {
  const hasShared = (one: Stamped, other: Stamped): boolean =>
    Array.from(one.clock).filter(testFor(other, one)).every(testFor(base, one))
  return includes(left, base) && includes(right, base) && hasShared(left, right) && hasShared(right, left)
}

/** The saves of both. */
export function join(left: Stamped, right: Stamped): Stamped {
  const clock = new Map(left.clock)
  right.clock.forEach((stamp, writer) => clock.set(writer, Math.max(stamp, clock.get(writer) ?? 0)))
  const latest = Array.from(clock).sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))
  const isLeftFirst = right.origin === undefined || (left.origin !== undefined && left.origin < right.origin)
  return { origin: (isLeftFirst ? left : right).origin, clock: new Map(latest.slice(0, MOST_WRITERS)) }
}

/** The saves of `last`, and one more by `writer`. */
export function advance(last: Stamped, writer: string, atLeast = 0): Stamped {
  const stamp = Math.max(highest(last) + 1, atLeast)
  return join(last, { origin: last.origin ?? writer, clock: new Map([[writer, stamp]]) })
}

/** A name for the first save under a key, so that writers who begin with one text have made one save between them. */
export function nameOfText(text: string): string {
  let code = 0x811c9dc5
  for (let index = 0; index < text.length; index++) code = Math.imul(code ^ text.charCodeAt(index), 0x1000193)
  return (code >>> 0).toString(36)
}
