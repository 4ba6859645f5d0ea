// An edited list is mostly runs of the very objects that the old list has. These skip such a run at the cost of a
// pointer comparison for each item.

/** V8 is slow to allocate an array much longer than this. */
const LONGEST_COPY = 16_000

/** A list that is quick to read by index. V8 reads a frozen one five times as slowly, but copies it almost for free. */
export function quickToRead(list: readonly unknown[]): readonly unknown[] {
  return list.length <= LONGEST_COPY && Object.isFrozen(list) ? Array.from(list) : list
}

/** Where, at or after `from`, `list` first has anything but the very object that `old` has `shift` places further on. */
export function endOfRun(
  list: readonly unknown[],
  old: readonly unknown[],
  from: number,
  shift: number,
): number {
  const end = Math.min(list.length, old.length - shift)
  let index = from
  for (; index < end; index++) {
    const item = list[index]
    if (typeof item !== 'object' || item === null || item !== old[index + shift]) break
  }
  return index
}
