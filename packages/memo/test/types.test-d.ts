// Checked by `tsc`, and never run.
import { memoize } from '@selfsame/memo'
import { expectTypeOf } from 'vitest'

const search = memoize((query: { tags: string[] }, page = 1) => query.tags.slice(page), {
  key: (query) => query.tags,
  onMiss: ([query], difference) => [query.tags.length, difference?.path],
})
expectTypeOf(search({ tags: [] })).toEqualTypeOf<string[]>()
search.invalidate(([query]) => query.tags.includes('a'))
// @ts-expect-error has takes the function's arguments
search.has('text')

// Generics and overloads survive.
expectTypeOf(memoize(<T>(items: T[]): T => items[0])(['a'])).toEqualTypeOf<string>()
declare function convert(value: string): number
declare function convert(value: number): string
expectTypeOf(memoize(convert)('1')).toEqualTypeOf<number>()

// `key` has the function's `this`.
function priceOf(this: { currency: string }, cents: number): string {
  return `${cents} ${this.currency}`
}
memoize(priceOf, {
  key(cents) {
    expectTypeOf(this).toEqualTypeOf<{ currency: string }>()
    return [this.currency, cents]
  },
})
