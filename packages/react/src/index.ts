'use client'

export { memoByValue } from './memo-by-value.ts'
export { useSelector } from './use-selector.ts'
export { useStable } from './use-stable.ts'
export { useStableSelector } from './use-stable-selector.ts'
