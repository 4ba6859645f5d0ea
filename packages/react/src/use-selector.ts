'use client'

import { shared } from '@selfsame/core/internal/realm'
import type { Readable } from '@selfsame/selectors'
import { checkSelection, isSamePath, select } from '@selfsame/selectors/internal'
import { useDebugValue, useEffect, useMemo, useRef, useSyncExternalStore, useTransition } from 'react'

const whole = (state: unknown): unknown => state

/**
 * The value of a store or other readable, or what `selector` makes of it. A write renders the component
 * only if that value has changed. The selector may be inline, build a fresh object, use props, and read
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
  const followed = useRef(source)
  const keepServerState = useRef<() => () => void>(undefined)
  const isOnServer = useIsOnServer()
  // An inline `store.at(...)` is a new object in each render, which need not mean a new subscription.
  const readable =
    source === followed.current || isSamePath(followed.current, source) ? followed.current : source

  const { watch, get, getHydrated } = useMemo(() => {
    const selection = select(readable, selector, shown.current)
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
  }, [readable, selector])

  const value = useSyncExternalStore(watch, get, isOnServer ? get : getHydrated)
  shared.inspector?.read(shown, shown.current, value)
  useEffect(() => {
    shown.current = value
    followed.current = readable
  }, [value, readable])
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
