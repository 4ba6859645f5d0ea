import { ValueError } from '@selfsame/core'
import { checkFunction, checkOptions } from '@selfsame/core/internal'
import type { Registry } from '@selfsame/registry'
import { type Held, type IndexDefinitions, entitiesKey } from '@selfsame/registry/internal'
import type { Readable } from '@selfsame/selectors'
import { type Followers, Source, followersOf } from '@selfsame/selectors/internal'
import { LiveCollection } from './collection.ts'
import { Feed } from './sources/feed.ts'
import { ListSource } from './sources/list-source.ts'
import { mirror } from './sources/outside.ts'
import { RegistrySource } from './sources/registry-source.ts'
import type { Collection, RegistryCollection } from './types.ts'

/** The one collection for each registry and bucket, which all the chains that start there share. */
const collections = new WeakMap<Feed, LiveCollection>()

function collectionOf(feed: Feed, create: (source: RegistrySource) => LiveCollection): LiveCollection {
  if (!collections.has(feed)) collections.set(feed, create(new RegistrySource(feed)))
  return collections.get(feed)!
}

class LiveRegistry extends LiveCollection {
  readonly #followers: Followers

  constructor(source: RegistrySource, followers: Followers) {
    super(source)
    this.#followers = followers
  }

  where(index: string, key: unknown): LiveCollection {
    return collectionOf(Feed.ofBucket(this.#followers, index, key), (source) => new LiveCollection(source))
  }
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
): RegistryCollection<Held<T, K>, Indexes>
/** The items of a readable list. `key` identifies an item, and one that is `===` to its last version is unchanged. */
export function live<T>(
  list: Readable<readonly T[]>,
  options: { readonly key: (item: T) => unknown },
): Collection<T>
export function live(source: unknown, options?: { readonly key: (item: unknown) => unknown }): unknown {
  if (isReadable(source)) {
    checkOptions('live', options, ['key'])
    checkFunction("live's key", options!.key)
    return new LiveCollection(
      new ListSource(source instanceof Source ? source : mirror(source), options!.key),
    )
  }
  const followers = followersOf("live's source, if it is not a readable,", source)
  if (options !== undefined) {
    throw new ValueError('invalid-argument', 'live takes no options with a registry', {
      advice: 'The registry has its own keys.',
    })
  }
  return collectionOf(Feed.ofAll(followers), (rows) => new LiveRegistry(rows, followers))
}

function isReadable(source: unknown): source is Readable<unknown> {
  const { get, subscribe } = Object(source) as Partial<Readable<unknown>>
  return typeof get === 'function' && typeof subscribe === 'function' && !(entitiesKey in (source as object))
}
