import { kindOf } from '@selfsame/core/internal/kinds'
import { FrozenMap } from '@selfsame/records'
import { isPlain } from '../text/new-keys.ts'

type Entry = [unknown, unknown]
type Entries = ReadonlyMap<unknown, unknown>

/** Two versions of a value, without the parts that are the same in both. A merge takes those as added by the other side. */
export function withoutCommonParts(before: unknown, after: unknown): [unknown, unknown] {
  if (Array.isArray(before) && Array.isArray(after)) return [without(before, after), without(after, before)]
  if (isPlain(before) && isPlain(after)) {
    const [from, to] = changedEntries(new Map(Object.entries(before)), new Map(Object.entries(after)))
    return [Object.fromEntries(from), Object.fromEntries(to)]
  }
  if (kindOf(before) !== 'map' || kindOf(after) !== 'map') return [before, after]
  const [from, to] = changedEntries(before as Entries, after as Entries)
  return [new FrozenMap(from), new FrozenMap(to)]
}

function without(list: readonly unknown[], other: readonly unknown[]): unknown[] {
  const others = new Set(other)
  return list.filter((item) => typeof item !== 'object' || !others.has(item))
}

function changedEntries(before: Entries, after: Entries): [Entry[], Entry[]] {
  const from = Array.from(before).filter(([key]) => !after.has(key))
  const to: Entry[] = []
  after.forEach((value, key) => {
    if (!before.has(key)) to.push([key, value])
    else if (!Object.is(before.get(key), value)) {
      const [was, is] = withoutCommonParts(before.get(key), value)
      from.push([key, was])
      to.push([key, is])
    }
  })
  return [from, to]
}
