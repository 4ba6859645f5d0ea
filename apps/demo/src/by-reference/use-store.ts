import { type ComputedRef, computed, shallowRef } from 'vue'
import { type State, store } from './state.ts'

const state = shallowRef(store.getState())
store.subscribe((next) => {
  state.value = next
})

/** zustand's `useStore`, for Vue. */
export function useStore<T>(selector: (state: State) => T): ComputedRef<T> {
  return computed(() => selector(state.value))
}
