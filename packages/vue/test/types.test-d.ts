// Checked by `tsc`, and never run.
import { createStore } from '@selfsame/selectors'
import { computedFor, useSelector, useStable, useWritable } from '@selfsame/vue'
import { expectTypeOf } from 'vitest'
import { shallowRef } from 'vue'

const store = createStore({ tags: ['a'] })
expectTypeOf(useSelector(store).value).toEqualTypeOf<{ readonly tags: readonly string[] }>()
expectTypeOf(useSelector(shallowRef(store), (state) => state.tags.length).value).toEqualTypeOf<number>()
expectTypeOf(useSelector(() => store.at('tags')).value).toEqualTypeOf<readonly string[]>()
expectTypeOf(useStable(() => [1]).value).toEqualTypeOf<readonly number[]>()
// @ts-expect-error the ref is read-only
useSelector(store.at('tags')).value = []

const label = computedFor((id: number, unit?: string) => `${id}${unit}`, { maxSize: 10 })
expectTypeOf(label).toEqualTypeOf<(id: number, unit?: string) => string>()
expectTypeOf(computedFor(<T>(item: T) => [item])(1)).toEqualTypeOf<number[]>()

const writable = useWritable(store)
expectTypeOf(writable.value).toEqualTypeOf<{ tags: string[] }>()
expectTypeOf(useWritable(() => store.at('tags')).value).toEqualTypeOf<string[]>()
expectTypeOf(useWritable(shallowRef(store.at('tags', 0))).value).toEqualTypeOf<string | undefined>()
store.set(writable.value)
// @ts-expect-error a derived value cannot be written to
useWritable(store.select((state) => state.tags))
// @ts-expect-error the items are strings
writable.value.tags.push(1)
