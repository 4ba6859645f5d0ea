import { entitiesKey } from '@selfsame/registry/internal'
import { type Location, locationKey } from '../store/location.ts'

/** The root of the store, or the entities of the registry, whose saved state is being loaded. */
let loading: unknown

/** Runs `write`, which gives `source` its saved state. That is where a history begins, and no step to undo. */
export function asFirstLoad(source: object, write: () => void): void {
  const parts = source as { [locationKey]?: Location; [entitiesKey]?: object }
  const outer = loading
  loading = parts[locationKey]?.root ?? parts[entitiesKey]
  try {
    write()
  } finally {
    loading = outer
  }
}

export function isLoading(owner: object): boolean {
  return owner === loading
}
