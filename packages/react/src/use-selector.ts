'use client'

import { shared } from '@selfsame/core/internal/realm'
import type { Readable } from '@selfsame/selectors'
import { checkSelection, select } from '@selfsame/selectors/internal'
import { useDebugValue, useEffect, useMemo, useRef, useSyncExternalStore, useTransition } from 'react'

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
  const keepServerState = useRef<() => () => void>(undefined)
  const isOnServer = useIsOnServer()

  const { watch, get, getHydrated } = useMemo(() => {
    const selection = select(source, selector, shown.current)
    let hydration: ReturnType<typeof selection.hydrate> | undefined
    function getHydrated(): unknown {
      hydration ??= selection.hydrate()
      keepServerState.current = hydration.keep
      return hydration.value
    }
    const watch = (onChange: () => void): (() => void) =>
      selection.watch(() => {
        shared.inspector?.notified(shown)
        onChange()
      })
    return { ...selection, watch, getHydrated }
  }, [source, selector])

  const value = useSyncExternalStore(watch, get, isOnServer ? get : getHydrated)
  shared.inspector?.read(shown, shown.current, value)
  useEffect(() => {
    shown.current = value
  }, [value])
  useEffect(() => keepServerState.current?.(), [])
  useDebugValue(value)
  return value
}

/**
 * Whether this render makes HTML, as `renderToString` does in a browser too. React asks for the same snapshot
 * then as when it hydrates. But a server renderer, which has no transitions, has one function to start them all.
 */
function useIsOnServer(): boolean {
  const [, startOne] = useTransition()
  const [, startAnother] = useTransition()
  return startOne === startAnother
}
