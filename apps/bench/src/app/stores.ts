import { createStore } from '@selfsame/selectors'
import { enableArrayMethods, enableMapSet, freeze as immerFreeze } from 'immer'
import { create as mutate } from 'mutative'
import { immer } from 'zustand/middleware/immer'
import { createStore as createZustandStore } from 'zustand/vanilla'

/** Just enough of a library's store to write to it and to watch it. */
export interface AnyStore<State> {
  get(this: void): State
  update(this: void, recipe: (draft: State) => void): void
  subscribe(this: void, listener: (state: State) => void): unknown
}

export type MakeStore = <State extends object>(initial: State) => AnyStore<State>

export const IMMER = 'zustand with immer'
export const MUTATIVE = 'zustand with mutative'

export function ourStore<State>(initial: State): AnyStore<State> {
  const store = createStore<unknown>(initial)
  return {
    get: () => store.get() as State,
    update: (recipe) => store.update(recipe as never),
    subscribe: (listener) => store.subscribe(listener as never),
  }
}

export function immerStore<State extends object>(initial: State): AnyStore<State> {
  enableMapSet()
  // Frozen beforehand, as immer advises for large data.
  const store = createZustandStore<State>()(immer(() => immerFreeze(initial, true)))
  return {
    get: store.getState,
    update: (recipe) => store.setState(recipe as never),
    subscribe: store.subscribe,
  }
}

/** The plugin holds for a whole process, and each contender has its own. */
export const immerStoreWithArrayMethods: MakeStore = (initial) => {
  enableArrayMethods()
  return immerStore(initial)
}

function mutativeStore(options: { enableAutoFreeze: boolean }): MakeStore {
  return <State extends object>(initial: State): AnyStore<State> => {
    const store = createZustandStore(() => initial)
    return {
      get: store.getState,
      update: (recipe) =>
        store.setState((state) => mutate(state, recipe as (draft: unknown) => void, options) as State),
      subscribe: store.subscribe,
    }
  }
}

/** mutative freezes only when asked. immer and Selfsame always do. */
export const peerStores: Readonly<Record<string, MakeStore>> = {
  [IMMER]: immerStore,
  [MUTATIVE]: mutativeStore({ enableAutoFreeze: false }),
  [`${MUTATIVE}, freezing`]: mutativeStore({ enableAutoFreeze: true }),
}
