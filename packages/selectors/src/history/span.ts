import { identical } from '@selfsame/equality/internal'
import { MISSING, mergePlace } from '@selfsame/patch/internal'

/** What one place held before a change and after it. Either may be `MISSING`. */
export interface Span {
  readonly before: unknown
  readonly after: unknown
}

/** `present`, without the span's change. With no write since, that is the very value from before it. */
export function reverted({ before, after }: Span, present: unknown): unknown {
  return mergePlace(after, present, before)
}

/** `reverted` for several places, in one merge, so that an item is followed from one of them to another. */
export function revertedTogether(spans: readonly Span[], presents: readonly unknown[]): unknown[] {
  if (spans.length === 1) return [reverted(spans[0], presents[0])]
  const befores = spans.map(({ before }) => before)
  const afters = spans.map(({ after }) => after)
  if (afters.every((after, at) => Object.is(after, presents[at]))) return befores
  const merged = mergePlace(byPosition(afters), byPosition(presents), byPosition(befores)) as ByPosition
  return spans.map((_, at) => (at in merged ? merged[at] : MISSING))
}

type ByPosition = Record<number, unknown>

function byPosition(parts: readonly unknown[]): ByPosition {
  return Object.fromEntries(Array.from(parts.entries()).filter(([, part]) => part !== MISSING))
}

export function isEmpty({ before, after }: Span): boolean {
  return Object.is(before, after)
}

export function changesNothing({ before, after }: Span): boolean {
  return identical(before, after)
}
