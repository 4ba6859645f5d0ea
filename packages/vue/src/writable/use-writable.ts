// Vue's forms and components edit objects in place, and a store's state is frozen. Between the two stands a tree of
// parts (part.ts), one for each container that has been read. A part is seen through its handle (handle.ts), a proxy
// that keeps its identity while the frozen value behind it is replaced, as a reactive object does under edits.
//
// A write to a handle is a recipe on the store (write.ts), after which the parts are known to be where the write put
// them. Any other change to the store is worked out by comparing the two states (refresh.ts).

import { invalidArgument } from '@selfsame/core/internal/checks'
import type { Draft } from '@selfsame/records'
import type { Store } from '@selfsame/selectors'
import { dependOn } from '@selfsame/selectors/internal'
import { type MaybeRefOrGetter, type Ref, computed, customRef, toValue } from 'vue'
import { asComputed, attempt, resultOf } from '../outcome.ts'
import { useSelector } from '../use-selector.ts'
import { show } from './handle.ts'
import { Part, STATE } from './part.ts'
import { catchUp, readPart } from './refresh.ts'
import { writeState } from './write.ts'

/**
 * A ref to a store or a path, for `v-model` and for components that edit what they are given. Assigning to the ref
 * or to anything beneath it, or calling a mutating method of a list, map or set there, is one write to the store.
 *
 * The objects read from it stay current, and follow their item when its list shifts. They are stored as plain frozen
 * data when put back, and Vue's `toRaw` gives that data. The source may be a ref or a getter.
 *
 * @example
 * ```ts
 * const store = createStore({ user: { name: 'Ann', tags: ['new'] } })
 * const user = useWritable(store.at('user'))
 * user.value.name = 'Bo'
 * user.value.tags.push('admin')
 * store.get() // => { user: { name: 'Bo', tags: ['new', 'admin'] } }
 * ```
 */
export function useWritable<T>(source: MaybeRefOrGetter<Store<T>>): Ref<Draft<T>> {
  // A getter such as `() => store.at('rows', props.id)` may make a new store each time, so it must not run at each write.
  const chosen = computed(() => attempt(() => checkStore(toValue(source))))
  const currentStore = (): Store<unknown> => resultOf(chosen.value) as Store<unknown>
  currentStore()
  const state = useSelector(currentStore)
  let root: Part | undefined

  function currentRoot(): Part {
    const store = currentStore()
    if (root?.binding?.store !== store) root = Part.rootOf({ store, track: () => dependOn(latestRoot) })
    return catchUp(root)
  }

  // Vue runs this after each change, to learn whether its readers must render. It keeps its value, so only those
  // render whose parts it has marked on the way.
  const latestRoot = computed(() =>
    attempt(() => {
      dependOn(state)
      return currentRoot()
    }),
  )

  const ref = customRef(() => ({
    get: () => show(readPart(resultOf(latestRoot.value) as Part), STATE) as Draft<T>,
    set: (next) => writeState(currentRoot(), next),
  }))
  return asComputed(ref)
}

function checkStore(source: unknown): unknown {
  const store = source as Partial<Store<unknown>> | undefined
  if (typeof store?.set !== 'function' || typeof store.update !== 'function' || !store.subscribe) {
    throw invalidArgument("useWritable's source", 'a store, or a path from store.at()', source)
  }
  return store
}
