// How a selector is kept up to date. Vue alone runs it, and so sees every ref that it reads. Our graph only says
// when to run it again. A server never stops its scopes, so there no subscription may wait for one to end.

import { shared } from '@selfsame/core/internal/realm'
import type { Readable } from '@selfsame/selectors'
import { type Run, dependOn, trackOnce } from '@selfsame/selectors/internal'
import {
  type MaybeRefOrGetter,
  computed,
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onScopeDispose,
  queuePostFlushCb,
  shallowRef,
  ssrContextKey,
  toValue,
  triggerRef,
} from 'vue'

type Source = MaybeRefOrGetter<Readable<unknown>>
type Evaluate = (readable: Readable<unknown>) => unknown

/** A getter, tracked by Vue, for the latest result of `evaluate`, which must not throw. */
export function follow(source: Source, evaluate: Evaluate): () => unknown {
  const isInApp = hasInjectionContext()
  if (isInApp && inject(ssrContextKey, null) !== null) return readAfresh(source, evaluate)
  // In `app.runWithContext`, before anything is rendered, a server cannot be told from a client.
  return subscribe(source, evaluate, isInApp && !getCurrentInstance())
}

function readAfresh(source: Source, evaluate: Evaluate): () => unknown {
  return () => {
    // No notice of a change will come, so a `computed` that reads this is made stale at once.
    const expiry = shallowRef()
    dependOn(expiry)
    triggerRef(expiry)
    return evaluate(toValue(source))
  }
}

function subscribe(source: Source, evaluate: Evaluate, mayBeOnServer: boolean): () => unknown {
  const changes = shallowRef()
  /** The latest run, until Vue has been told that it is stale. */
  let run: Run | undefined
  let isDisposed = false
  const stop = (): void => {
    run?.stop()
    run = undefined
  }
  const invalidate = (): void => {
    shared.inspector?.notified(evaluate)
    stop()
    // In development, Vue 3.4's `triggerRef` reads the ref, so a watcher that wrote to the store would depend on it.
    changes.value = {}
  }
  const onSubscribed = mayBeOnServer ? endUnlessWatched(invalidate) : undefined
  if (getCurrentScope()) {
    onScopeDispose(() => {
      isDisposed = true
      stop()
    })
  }

  const latest = computed(() => {
    dependOn(changes)
    const readable = toValue(source)
    if (isDisposed) return evaluate(readable)
    let outcome: unknown
    const read = (): void => {
      outcome = evaluate(readable)
    }
    stop()
    run = trackOnce(readable, read, invalidate)
    onSubscribed?.()
    return outcome
  })
  return () => {
    if (run?.isStale()) invalidate()
    return latest.value
  }
}

/**
 * The function to call after each subscription, which is then ended in Vue's next flush. If a watcher or a
 * mounted component depends on it, that subscribes again within the same flush, and from then on is left alone.
 */
function endUnlessWatched(invalidate: () => void): () => void {
  let isTesting = false
  let isWatched = false
  function startTest(): void {
    isTesting = true
    invalidate()
    queuePostFlushCb(endTest)
  }
  function endTest(): void {
    isTesting = false
  }
  return () => {
    if (isTesting) isWatched = true
    if (!isWatched) queuePostFlushCb(startTest)
  }
}
