// All that this package uses of the world outside the language. Timers exist everywhere; the rest only in a browser.

interface Events {
  addEventListener?(type: string, listener: (event: never) => void): void
  removeEventListener?(type: string, listener: (event: never) => void): void
}

interface Channel {
  onmessage: ((event: { readonly data: unknown }) => void) | null
  postMessage(message: unknown): void
  /** Lets a Node process end while the channel is open. */
  unref?(): void
}

/** The part of `localStorage` that is used. */
export interface LocalStorage {
  readonly length: number
  key(index: number): string | null
  getItem(key: string): string | null
  setItem(key: string, text: string): void
  removeItem(key: string): void
}

/** Another page's write to `localStorage`. The key is `null` when all of it was cleared. */
export interface StorageEvent {
  readonly key: string | null
  readonly newValue: string | null
  readonly storageArea: unknown
}

interface Host extends Events {
  readonly BroadcastChannel?: new (name: string) => Channel
  readonly IDBKeyRange: { bound(lower: unknown, upper: unknown): unknown }
  readonly crypto?: { getRandomValues(numbers: Uint32Array): Uint32Array }
  readonly localStorage?: LocalStorage | null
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

/** A whole number of 48 bits that no other writer will come upon. */
export function randomNumber(): number {
  const words = host.crypto?.getRandomValues(new Uint32Array(2))
  return words ? words[0] * 0x10000 + (words[1] & 0xffff) : Math.floor(Math.random() * 0x1000000000000)
}

export function isPage(): boolean {
  return !!host.document
}

/** The page's `localStorage`, unless there is none or the browser blocks it. */
export function pageStorage(): LocalStorage | undefined {
  try {
    return (isPage() && host.localStorage) || undefined
  } catch {
    return undefined
  }
}

/** The range of IndexedDB keys from `lower` to `upper`. */
export function keyRange(lower: unknown, upper: unknown): unknown {
  return host.IDBKeyRange.bound(lower, upper)
}

// Each of the functions that watch something returns the function that stops it.

/** `onHide` is told whether the page is being left, and not only put out of sight. */
export function watchPage(onHide: (isLeaving: boolean) => void, onShow: () => void): () => void {
  const { document } = host
  return joinStops([
    listen(document, 'visibilitychange', () =>
      document?.visibilityState === 'hidden' ? onHide(false) : onShow(),
    ),
    listen(document, 'freeze', () => onHide(false)),
    listen(host, 'pagehide', () => onHide(true)),
  ])
}

export function watchStorage(listener: (event: StorageEvent) => void): () => void {
  return listen(host, 'storage', listener)
}

function listen(target: Events | undefined, type: string, listener: (event: never) => void): () => void {
  target?.addEventListener?.(type, listener)
  return () => target?.removeEventListener?.(type, listener)
}

export function joinStops(stops: readonly (() => void)[]): () => void {
  return () => stops.forEach((stop) => stop())
}

// One channel serves all writers of a page or worker. A channel does not hear itself, so they hear only the others.
let channel: Channel | undefined
const channelListeners = new Set<(message: unknown) => void>()

function openChannel(): Channel | undefined {
  // Only a browser has other pages and workers that share a storage.
  if (channel || !host.BroadcastChannel || !('indexedDB' in host)) return channel
  channel = new host.BroadcastChannel('selfsame-persist')
  channel.onmessage = ({ data }) => Array.from(channelListeners).forEach((listener) => listener(data))
  channel.unref?.()
  return channel
}

/** Tells the other pages and workers of this origin. */
export function broadcast(message: unknown): void {
  openChannel()?.postMessage(message)
}

export function watchBroadcasts(listener: (message: unknown) => void): () => void {
  if (openChannel()) channelListeners.add(listener)
  return () => void channelListeners.delete(listener)
}
