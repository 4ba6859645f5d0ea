'use client'

import { checkFunction } from '@selfsame/core/internal/checks'
import { isDraft } from '@selfsame/core/internal/kinds'
import { shareDerived } from '@selfsame/selectors/internal'
import { useEffect, useMemo, useRef } from 'react'
import { shareAcrossRenders } from './share-across-renders.ts'

/**
 * `selector`, for the hook of another store such as zustand or Redux. Its result keeps its reference, and those
 * of its parts, for as long as they are unchanged. It may be inline and use props.
 *
 * @example
 * ```tsx
 * import { create } from 'zustand'
 *
 * const useScores = create(() => ({ scores: [3, 8, 5] }))
 * function Scores({ min }: { min: number }) {
 *   const scores = useScores(useStableSelector((state) => state.scores.filter((score) => score >= min)))
 *   return <p>{scores.join()}</p>
 * }
 * ```
 */
export function useStableSelector<State, Selected>(
  selector: (state: State) => Selected,
): (state: State) => Selected {
  checkFunction("useStableSelector's argument", selector)
  const committed = useRef<{ result: unknown }>(undefined)
  const rendered = useRef<unknown>(undefined)

  // Each selector has its own last result. While a transition is pending, the store calls both the old and the new.
  const { last, select } = useMemo(() => {
    const last = { result: committed.current?.result }
    function select(state: State): Selected {
      const selected = selector(state)
      if (typeof state === 'object' && state !== null && isDraft(state)) return selected
      last.result = shareAcrossRenders(shareDerived, last.result, rendered, selected)
      return last.result as Selected
    }
    return { last, select }
  }, [selector])

  useEffect(() => {
    committed.current = last
  }, [last])
  return select
}
