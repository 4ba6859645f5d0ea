// Persistence writes to a source without knowing its histories, which may belong to another copy of Selfsame. So
// each history is listed under its sources, on the object that the copies share.

import { entitiesKey } from '@selfsame/registry/internal'
import { sharedState } from '../shared-state.ts'
import { type Location, locationKey } from '../store/location.ts'

/** A history, as one of its sources knows it. Members may be added, never changed. */
export interface Follower {
  overlaps(path: readonly unknown[]): boolean
  ignore(write: () => void): void
  clear(): void
}

/** By the root of a store, or the entities of a registry. */
const followers = /* @__PURE__ */ sharedState(
  'histories',
  /* @__PURE__ */ new WeakMap<object, Set<Follower>>(),
)

/** Returns the function that takes the follower off the list again. */
export function follow(owner: object, follower: Follower): () => void {
  const all = followers.get(owner) ?? new Set()
  followers.set(owner, all.add(follower))
  return () => void all.delete(follower)
}

function followersOf(source: object): Follower[] {
  const { [locationKey]: location, [entitiesKey]: entities } = source as {
    [locationKey]?: Location
    [entitiesKey]?: object
  }
  const all = followers.get(location?.root ?? entities!) ?? []
  return Array.from(all).filter((follower) => follower.overlaps(location?.path ?? []))
}

/** Runs `write` as an ignored write of every history that follows `source`. */
export function asIgnored(source: object, write: () => void): void {
  for (const follower of followersOf(source)) {
    const inner = write
    write = () => follower.ignore(inner)
  }
  write()
}

/**
 * Runs `write`, which gives `source` a state to start from, and clears the histories that follow it. An earlier
 * step would lead back to the state before, which would then be saved.
 */
export function asFirstLoad(source: object, write: () => void): void {
  try {
    asIgnored(source, write)
  } finally {
    for (const follower of followersOf(source)) follower.clear()
  }
}
