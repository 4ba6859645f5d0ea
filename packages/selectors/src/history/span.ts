import { identical } from '@selfsame/equality/internal'
import { mergePlace } from '@selfsame/patch/internal'

/** What one place held before a change and after it. Either may be `MISSING`. */
export interface Span {
  readonly before: unknown
  readonly after: unknown
}

/** `present`, without the span's change. With no write since, that is the very value from before it. */
export function reverted({ before, after }: Span, present: unknown): unknown {
  return mergePlace(after, present, before)
}

export function isEmpty({ before, after }: Span): boolean {
  return Object.is(before, after)
}

export function changesNothing({ before, after }: Span): boolean {
  return identical(before, after)
}
