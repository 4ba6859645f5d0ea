import { ValueError } from '@selfsame/core'
import { checkFunction, checkOptions, invalidArgument } from '@selfsame/core/internal/checks'
import type { Registry } from '@selfsame/registry'
import { type Entities, entitiesKey } from '@selfsame/registry/internal'
import { computed } from '../graph/computed.ts'
import { untracked } from '../graph/effects.ts'
import { reactive } from '../reactive/reactive.ts'
import { type Location, type Root, locationKey } from '../store/location.ts'
import { follow } from './outside-writes.ts'
import { RegistryTracker } from './registry-tracker.ts'
import { StoreTracker } from './store-tracker.ts'
import { Timeline } from './timeline.ts'
import type { Tracker } from './tracker.ts'
import type { GestureHistory, HistoryOptions } from './types.ts'

/** A store, a path or a keyed registry, of any type. */
type HistorySource = { get(): unknown; update(recipe: never): void } | { replaceAll(items: never): void }

/**
 * Undo and redo for stores, paths and keyed registries, on one timeline. A write, a batch or a transaction is one
 * step, and `begin` makes one of many. Undoing takes back only what its step changed. Unless a write was ignored
 * since, it restores the very references, so earlier memoised results are cache hits again.
 *
 * @example
 * ```ts
 * const store = createStore({ title: 'Draft', zoom: 1 })
 * const history = createHistory([store.at('title')])
 * store.set({ title: 'Final', zoom: 2 })
 * history.undo()
 * store.get() // => { title: 'Draft', zoom: 2 }
 * ```
 */
export function createHistory(
  sources: HistorySource | readonly HistorySource[],
  options: HistoryOptions = {},
): GestureHistory {
  checkOptions('createHistory', options, ['limit', 'mergeWithin'])
  const { limit = 1000, mergeWithin = 0 } = options
  if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 0)) {
    throw invalidArgument("createHistory's limit", 'a whole number of steps, or Infinity', limit)
  }
  if (typeof mergeWithin !== 'number' || !(mergeWithin >= 0)) {
    throw invalidArgument("createHistory's mergeWithin", 'a number of milliseconds', mergeWithin)
  }
  const trackers = untracked(() => trackersFor(Array.isArray(sources) ? sources : [sources]))
  const timeline = new Timeline(trackers, limit, mergeWithin)
  const clear = (): void => timeline.clear()
  const unfollows = trackers.map((tracker) =>
    follow(tracker.owner, {
      overlaps: (path) => tracker.overlaps(path),
      ignore: (write) => timeline.ignore(write),
      clear,
    }),
  )
  return Object.freeze({
    undo: () => timeline.undo(),
    redo: () => timeline.redo(),
    canUndo: computed(() => timeline.canUndo()),
    canRedo: computed(() => timeline.canRedo()),
    steps: computed(() => timeline.steps()),
    begin(label?: string) {
      if (label !== undefined && typeof label !== 'string')
        throw invalidArgument("begin's label", 'a string', label)
      return timeline.begin(label)
    },
    ignore<Result>(write: () => Result) {
      checkFunction("ignore's argument", write)
      return timeline.ignore(write)
    },
    clear,
    stop() {
      for (const unfollow of unfollows) unfollow()
      timeline.stop()
    },
  })
}

/** One tracker for each store, however many of its paths are given, and one for each registry. */
function trackersFor(sources: readonly unknown[]): Tracker[] {
  const stores = new Map<Root, StoreTracker>()
  const registries = new Set<Entities>()
  for (const [position, source] of sources.entries()) {
    const found = Object(source) as { [locationKey]?: Location; [entitiesKey]?: Entities }
    const { [locationKey]: location, [entitiesKey]: entities } = found
    if (location) {
      const tracker = stores.get(location.root) ?? new StoreTracker(location.root)
      tracker.paths.push(location.path)
      stores.set(location.root, tracker)
    } else if (entities?.key) {
      // For its side effect: each of the registry's transactions becomes a batch.
      reactive(source as Registry<unknown>)
      registries.add(entities)
    } else {
      throw new ValueError(
        'invalid-argument',
        "createHistory's source is not a store, a path or a keyed registry",
        {
          path: [position],
          advice: entities
            ? 'Give the registry a key: objects that are edited in place cannot be restored.'
            : '',
        },
      )
    }
  }
  const trackers: Tracker[] = Array.from(stores.values())
  for (const entities of registries) trackers.push(new RegistryTracker(entities))
  return trackers
}
