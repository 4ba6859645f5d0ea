import { persist } from '@selfsame/persist'
import { createStore } from '@selfsame/selectors'
import * as v from 'valibot'

/** The names that the user has given to airports, by code. */
export const names = createStore<ReadonlyMap<string, string>>(new Map())

export function saveName(code: string, name: string): void {
  names.set(new Map(names.get()).set(code, name))
}

/** Loads the names from this browser's storage, and saves them after each change. */
export function keepNames(onError: (error: unknown) => void): void {
  try {
    persist(names, {
      key: 'flight-explorer.names',
      storage: localStorage,
      parse: v.map(v.string(), v.string()),
      onError,
    })
  } catch (error) {
    // Reading `localStorage` throws where the browser blocks it.
    onError(error)
  }
}
