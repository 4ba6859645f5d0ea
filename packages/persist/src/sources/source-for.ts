import { ValueError } from '@selfsame/core'
import { invalidArgument } from '@selfsame/core/internal/checks'
import { type Registry, ValueMap } from '@selfsame/registry'
import { type Entities, entitiesKey } from '@selfsame/registry/internal'
import type { Store } from '@selfsame/selectors'
import { type Location, locationKey } from '@selfsame/selectors/internal'
import { registrySource } from './registry.ts'
import type { Source } from './source.ts'
import { storeSource } from './store.ts'

const sources = new WeakMap<object, ValueMap<readonly unknown[], Source>>()

/** The one source for a registry, or for a place in a store, though `store.at` makes a new object each time. */
export function sourceFor(given: unknown): Source {
  const found = Object(given) as Partial<Store<unknown>> & {
    [entitiesKey]?: Entities
    [locationKey]?: Location
  }
  const location = found[locationKey]
  const entities = found[entitiesKey]
  const owner = entities ?? location?.root ?? found
  const byPath = sources.get(owner) ?? new ValueMap<readonly unknown[], Source>()
  sources.set(owner, byPath)
  return byPath.getOrInsertComputed(location?.path ?? [], () => {
    if (entities?.key) return registrySource(given as Registry<unknown>, entities)
    if (entities) {
      throw new ValueError('invalid-argument', 'Cannot persist a registry that has no key', {
        advice: 'Its objects go by reference, which does not survive a reload.',
      })
    }
    if ([found.get, found.set, found.subscribe].every((method) => typeof method === 'function')) {
      return storeSource(given as Store<unknown>, location)
    }
    throw invalidArgument("persist's source", 'a store, a path or a keyed registry', given)
  })
}
