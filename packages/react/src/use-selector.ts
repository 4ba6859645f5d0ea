'use client'

import { share } from '@selfsame/equality'
import type { Readable } from '@selfsame/selectors'
import { checkSelection, select } from '@selfsame/selectors/internal'
import { useDebugValue, useEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { keepServerState, serverStateOf } from './hydration.ts'

const whole = (state: unknown): unknown => state

/**
 * The value of a store or other readable, or what `selector` makes of it. The component renders when that
 * value changes, and at no other time. The selector may be inline, build a fresh object, use props, and read
 * other readables.
 *
 * @example
 * ```tsx
 * const store = createStore({ first: 'Ann', last: 'Lee', visits: 0 })
 * function Name() {
 *   const names = useSelector(store, (state) => [state.first, state.last])
 *   return <p>{names.join(' ')}</p>
 * }
 * ```
 */
export function useSelector<State>(source: Readable<State>): State
export function useSelector<State, Selected>(
  source: Readable<State>,
  selector: (state: State) => Selected,
): Selected
export function useSelector(
  source: Readable<unknown>,
  selector: (state: unknown) => unknown = whole,
): unknown {
  checkSelection(source, selector)
  // Written only by effects, so that a render which React discards leaves no trace.
  const shown = useRef<unknown>(undefined)
  const server = useRef<[source: object, state: unknown]>(undefined)

  const { watch, get, getOnServer } = useMemo(() => {
    const selection = select(source, selector, shown.current)
    let past: [unknown] | undefined
    function getOnServer(): unknown {
      const state = serverStateOf(source)
      server.current = [source, state]
      if (Object.is(state, source.get())) return selection.get()
      past ??= [share(selection.get(), selector(state))]
      return past[0]
    }
    return { ...selection, getOnServer }
  }, [source, selector])

  const value = useSyncExternalStore(watch, get, getOnServer)
  useEffect(() => {
    shown.current = value
  }, [value])
  useEffect(
    () => (server.current?.[0] === source ? keepServerState(source, server.current[1]) : undefined),
    [source],
  )
  useDebugValue(value)
  return value
}
