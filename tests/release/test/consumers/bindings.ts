import { memoByValue, useSelector, useStable } from '@selfsame/react'
import * as vue from '@selfsame/vue'
import { store } from './library.js'

export const useNames = () => useStable(useSelector(store, (state) => [state.user.name]))
export const Tags = memoByValue(({ tags }: { tags: string[] }) => tags.join())
export const name = vue.useSelector(store, (state) => state.user.name)
export const query = vue.useStable(() => ({ name: name.value }))

// @ts-expect-error The selection is a list of strings.
export const useCount = (): number[] => useNames()
// @ts-expect-error The ref is read-only.
name.value = 'Bo'
