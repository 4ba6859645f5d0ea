import type { Readable } from '@selfsame/selectors'

// React hydrates Suspense boundaries and separate roots late, when effects may already have changed a store.
// They must still start from the state that the server rendered. That is the state which the first components
// to hydrate saw, so it is kept for as long as one of those is mounted. A server runs no effects and keeps none.

interface Hydrated {
  readonly state: unknown
  components: number
}

const hydrated = new WeakMap<object, Hydrated>()

/** The state that the server rendered `source` with. */
export function serverStateOf<S>(source: Readable<S>): S {
  return hydrated.has(source) ? (hydrated.get(source)!.state as S) : source.get()
}

/** Keeps `state` as what the server rendered, until the returned function is called. */
export function keepServerState(source: object, state: unknown): () => void {
  const kept = hydrated.get(source) ?? { state, components: 0 }
  hydrated.set(source, kept)
  kept.components++
  return () => {
    kept.components--
    if (kept.components === 0) hydrated.delete(source)
  }
}
