import { kindOf } from '@selfsame/core/internal/kinds'
import { merge } from '@selfsame/patch'
import { type Store, batch, computed, untracked } from '@selfsame/selectors'
import { type Location, asFirstLoad, partAt } from '@selfsame/selectors/internal'
import { joinStops } from '../host.ts'
import type { Source } from './source.ts'

/**
 * A store or a path. While a path's parent is missing, as when `user` is `null`, nothing can be written there and its
 * `undefined` is no edit. The state is then held here, and one that was loaded goes in once the parent exists.
 */
export function storeSource(store: Store<unknown>, location: Location | undefined): Source {
  const hasPlace = computed(() => {
    if (!location?.path.length) return true
    return kindOf(location.path.slice(0, -1).reduce(partAt, location.root.get())) !== 'primitive'
  })
  const isPlaced = (): boolean => untracked(hasPlace.get)
  let hadPlace = isPlaced()
  let held = untracked(() => store.get())
  let initial = held
  let waiting: (() => void) | undefined

  function read(): unknown {
    if (isPlaced() && !waiting) held = untracked(() => store.get())
    return held
  }

  function arrive(): void {
    if (!hadPlace) initial = untracked(() => store.get())
    hadPlace = true
    const place = waiting
    waiting = undefined
    place?.()
  }

  return {
    given: store,
    initial: () => initial,
    isBusy: () => false,
    read,
    isSame: Object.is,
    write(state, onWritten) {
      batch(() => {
        waiting = undefined
        if (isPlaced()) store.set(state)
        else {
          held = state
          waiting = () => asFirstLoad(store, () => store.set(state))
        }
        onWritten()
      })
    },
    watch(onChange) {
      const onEither = (): void => {
        if (isPlaced()) {
          const isArrival = !hadPlace
          arrive()
          onChange(isArrival)
          read()
        }
      }
      // What waited for an earlier call may be another user's.
      waiting = undefined
      if (isPlaced()) arrive()
      return joinStops([hasPlace.subscribe(onEither), store.subscribe(onEither)])
    },
    merge: (base, mine, theirs, onConflict) => merge(base, mine, theirs, { onConflict }),
    complete: (stored) => stored,
    select: (whole) => whole,
  }
}
