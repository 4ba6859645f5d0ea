// Checked by `tsc`, and never run.
import { memoByValue, useSelector, useStable } from '@selfsame/react'
import { createStore } from '@selfsame/selectors'
import type { ComponentProps } from 'react'
import { expectTypeOf } from 'vitest'

const store = createStore({ tags: ['a'] })
expectTypeOf(useSelector(store)).toEqualTypeOf<{ readonly tags: readonly string[] }>()
expectTypeOf(useSelector(store, (state) => state.tags.length)).toEqualTypeOf<number>()
expectTypeOf(useStable({ page: 1 })).toEqualTypeOf<{ page: number }>()

const Tags = memoByValue(({ tags }: { tags: string[] }) => tags.join())
expectTypeOf<ComponentProps<typeof Tags>>().toEqualTypeOf<{ tags: string[] }>()
