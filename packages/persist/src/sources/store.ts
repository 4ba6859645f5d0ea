import { kindOf } from '@selfsame/core/internal/kinds'
import { merge } from '@selfsame/patch'
import { type Store, batch, computed, untracked } from '@selfsame/selectors'
import { type Location, asFirstLoad, partAt } from '@selfsame/selectors/internal'
import { joinStops } from '../host.ts'
import { madeWith } from './made-with.ts'
import type { Source } from './source.ts'

/**
 * A store or a path. While a path's parent is missing, as when `user` is `null`, nothing can be written there and its
 * `undefined` is no edit. The state is then held here, and one that was loaded or edited goes in
 * whenever the parent comes, in the place of the values that it comes with.
 */
export function storeSource(store: Store<unknown>, location: Location | undefined): Source {
  const hasPlace = computed(() => {
    if (!location?.path.length) return true
    return kindOf(location.path.slice(0, -1).reduce(partAt, location.root.get())) !== 'primitive'
  })
  const isPlaced = (): boolean => untracked(hasPlace.get)
  const current = (): unknown => untracked(() => store.get())
  let hadPlace = isPlaced()
  let held = current()
  let initial = held
  /** Whether `held` has yet to go in. */
  let isWaiting = false

  function read(): unknown {
    if (isPlaced() && !isWaiting) held = current()
    return held
  }

  function arrive(): void {
    if (!hadPlace) initial = current()
    hadPlace = true
    if (!isWaiting) return
    isWaiting = false
    if (!Object.is(held, current())) asFirstLoad(store, () => store.set(held))
  }

  function leave(): void {
    hadPlace = false
    isWaiting ||= !Object.is(held, initial)
  }

  return {
    given: store,
    root: location?.root ?? store,
    path: location?.path ?? [],
    initial: () => initial,
    rewind() {
      if (location) initial = madeWith(location, initial)
    },
    restart() {
      isWaiting = false
      held = current()
    },
    isBusy: () => false,
    read,
    isSame: Object.is,
    write(state, onWritten) {
      batch(() => {
        isWaiting = !isPlaced()
        if (isWaiting) held = state
        else store.set(state)
        onWritten()
      })
    },
    watch(onChange) {
      const onEither = (): void => {
        if (!isPlaced()) return leave()
        const isArrival = !hadPlace
        arrive()
        onChange(isArrival)
        read()
      }
      if (isPlaced()) arrive()
      else hadPlace = false
      return joinStops([hasPlace.subscribe(onEither), store.subscribe(onEither)])
    },
    merge: (base, mine, theirs, onConflict) => merge(base, mine, theirs, { onConflict }),
    complete: (stored) => stored,
    select: (whole) => whole,
  }
}
