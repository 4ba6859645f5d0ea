import { ValueError } from '@selfsame/core'
import { type Entities, entitiesKey, keepKey } from '@selfsame/registry/internal'
import type { Readable } from '@selfsame/selectors'
import { type Location, locationKey } from '@selfsame/selectors/internal'
import { CacheSource, isCached } from './cache.ts'
import { DerivedSource } from './derived.ts'
import { RegistrySource } from './registry.ts'
import { StoreSource } from './store.ts'
import type { Source } from './types.ts'

interface Marks extends Partial<Readable<unknown>> {
  readonly [entitiesKey]?: Entities
  readonly [locationKey]?: Location
}

/** The source for something that was given to `inspect`. It follows nothing yet. */
export function sourceFor(name: string, given: unknown): Source {
  const marks = Object(given) as Marks
  const { [entitiesKey]: entities, [locationKey]: location } = marks
  if (entities) return new RegistrySource(name, entities)
  if (isCached(given)) return new CacheSource(name, given)
  if (typeof marks.get !== 'function' || typeof marks.subscribe !== 'function') {
    throw new ValueError('invalid-argument', 'Cannot inspect this', {
      path: [name],
      advice: 'Give a store, a registry, a readable, or a function from memoize() or createSelector().',
    })
  }
  const readable = given as Readable<unknown>
  if (!location && keepKey in readable) return new DerivedSource(name, readable)
  return new StoreSource(name, readable, location?.root)
}
