// All that this package uses of the world outside the language. Timers exist everywhere; the rest only on a page.

interface Events {
  addEventListener?(type: string, listener: (event: never) => void): void
  removeEventListener?(type: string, listener: (event: never) => void): void
}

interface Host extends Events {
  readonly document?: Events & { readonly visibilityState?: string }
  reportError?(error: unknown): void
  setTimeout(action: () => void, delay: number): unknown
  clearTimeout(timer: unknown): void
}

const host = globalThis as unknown as Host

/** Runs `action` after `delay` milliseconds, unless the function that is returned is called first. */
export function after(delay: number, action: () => void): () => void {
  const timer = host.setTimeout(action, delay)
  return () => host.clearTimeout(timer)
}

export function reportUncaught(error: unknown): void {
  if (host.reportError) host.reportError(error)
  else {
    after(0, () => {
      throw error
    })
  }
}

/**
 * Calls `onHide` when the page may be about to go, and `onOutsideWrite` when another page may have written to
 * `key`. Returns the function that stops it.
 */
export function watchPage(key: string, onHide: () => void, onOutsideWrite: () => void): () => void {
  const { document } = host
  const onVisibility = (): void => (document?.visibilityState === 'hidden' ? onHide() : onOutsideWrite())
  // The key is `null` when the whole storage was cleared.
  const onStorage = (event: { readonly key: string | null }): void => {
    if (event.key === key || event.key === null) onOutsideWrite()
  }
  const listeners = [
    [document, 'visibilitychange', onVisibility],
    [host, 'pagehide', onHide],
    [host, 'storage', onStorage],
  ] as const
  for (const [target, type, listener] of listeners) target?.addEventListener?.(type, listener)
  return () => {
    for (const [target, type, listener] of listeners) target?.removeEventListener?.(type, listener)
  }
}
