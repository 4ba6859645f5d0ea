'use client'

import { shareWith } from '@selfsame/equality/internal'
import { useEffect, useRef } from 'react'
import { isRef } from './refs.ts'
import { shareAcrossRenders } from './share-across-renders.ts'

const share = <T>(previous: unknown, next: T): T => shareWith(previous, next, { byReference: isRef })

/**
 * `value`, with the same reference from one render to the next for as long as it is unchanged, so that it can
 * be a dependency of a hook. When it changes, its unchanged parts keep theirs.
 *
 * @example
 * ```tsx
 * function Results({ page }: { page: number }) {
 *   const query = useStable({ page, sort: ['name'] })
 *   useEffect(() => console.log(query), [query])
 *   return null
 * }
 * ```
 */
export function useStable<T>(value: T): T {
  const committed = useRef<unknown>(undefined)
  const rendered = useRef<unknown>(undefined)
  const stable = shareAcrossRenders(share, committed.current, rendered, value)
  useEffect(() => {
    committed.current = stable
  }, [stable])
  return stable
}
