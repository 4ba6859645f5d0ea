import { checkFunction, checkOptions, invalidArgument } from '@selfsame/core/internal/checks'
import type { Registry } from '@selfsame/registry'
import { type Held, type IndexDefinitions, entitiesKey } from '@selfsame/registry/internal'
import type { Readable } from '@selfsame/selectors'
import { Source, followersOf } from '@selfsame/selectors/internal'
import { Chain } from './collection.ts'
import { Feed } from './sources/feed.ts'
import { ListSource } from './sources/list-source.ts'
import { MapSource } from './sources/map-source.ts'
import { mirror, peek } from './sources/outside.ts'
import { RegistrySource } from './sources/registry-source.ts'
import type { LiveCollection, LiveRegistryCollection } from './types.ts'

/** The one collection for each registry and bucket, which all the chains that start there share. */
const collections = new WeakMap<Feed, Chain>()

function collectionOf(feed: Feed): Chain {
  if (!collections.has(feed)) collections.set(feed, new Chain(new RegistrySource(feed)))
  return collections.get(feed)!
}

/**
 * A registry's entities, in its order, as a collection to filter, sort, group and join. Each result is always what
 * the same steps would give on a plain array, and follows a write at the cost of what the write changed.
 *
 * @example
 * ```ts
 * const flights = new Registry({ key: (flight: { id: number; delay: number }) => flight.id })
 * const worst = live(flights).sortBy((flight) => flight.delay, 'descending').slice(0, 1)
 * flights.add({ id: 1, delay: 5 })
 * flights.add({ id: 2, delay: 40 })
 * worst.get() // => [{ id: 2, delay: 40 }]
 * ```
 */
export function live<T, K, Indexes extends IndexDefinitions<T>>(
  registry: Registry<T, K, Indexes>,
): LiveRegistryCollection<Held<T, K>, Indexes>
/**
 * The values of a readable map or `SortedMap`, in its order. A write to a `SortedMap` costs what it changed, and one
 * to any other map a pass over its entries as well.
 */
export function live<T>(map: Readable<ReadonlyMap<unknown, T>>): LiveCollection<T>
/** The values of a readable object, in the order of `Object.values`. A write costs a pass over them. */
export function live<T>(object: Readable<Readonly<Record<string, T>>>): LiveCollection<T>
/**
 * The items of a readable list. `key` identifies an item: it may give any value but `undefined`, and no two items may
 * have equal keys. An item that is `===` to its last version is unchanged. A write costs a pass over the references.
 */
export function live<T>(
  list: Readable<readonly T[]>,
  options: { readonly key: (item: T) => unknown },
): LiveCollection<T>
export function live(source: unknown, options?: { readonly key: (item: unknown) => unknown }): unknown {
  if (entitiesKey in Object(source)) {
    if (options !== undefined) throw invalidArgument("live's options", 'left out for a registry', options)
    const followers = followersOf("live's source", source)
    return Object.assign(collectionOf(followers.ofAll(Feed)), {
      where: (index: string, key: unknown) => collectionOf(followers.ofBucket(Feed, index, key)),
    })
  }
  const readable = source as Readable<unknown> | undefined
  if (typeof readable?.get !== 'function' || typeof readable.subscribe !== 'function') {
    throw invalidArgument("live's source", 'a Registry or a readable', source)
  }
  const mirrored = readable instanceof Source ? readable : mirror(readable)
  if (options === undefined && !Array.isArray(peek(readable))) return new Chain(new MapSource(mirrored))
  checkOptions('live', options, ['key'])
  checkFunction("live's key", options!.key)
  return new Chain(new ListSource(mirrored, options!.key))
}
