import { type PayloadAction, configureStore, createSlice } from '@reduxjs/toolkit'
import { useSelector } from '@selfsame/react'
import { Registry, family } from '@selfsame/registry'
import { type Store, computed, createStore, reactive } from '@selfsame/selectors'
import { original } from 'immer'
import { useCallback, useSyncExternalStore } from 'react'
import { Provider, shallowEqual, useSelector as useReduxSelector } from 'react-redux'
import { createSelector as reselect } from 'reselect'
import { create } from 'zustand'
import { immer } from 'zustand/middleware/immer'
import type { NumberedFlight as Flight } from '../data/documents.ts'
import { type MakeStack, type Stack, type Summary, summarise } from './board.tsx'

/** The normalised state that the Redux style guide recommends. All three stores use it, with the same recipes. */
interface State {
  ids: number[]
  byId: Record<number, Flight>
}

/** The state for a response, given the state before it. */
type Receive = (flights: Flight[], previous: State) => State

export function normalised(flights: Flight[]): State {
  const byId: State['byId'] = {}
  for (const flight of flights) byId[flight.id] = flight
  return { ids: flights.map(({ id }) => id), byId }
}

/** What a careful engineer adds to a peer, so that a refetch re-renders only the rows that changed. */
export const keepingUnchanged: Receive = (flights, { ids, byId }) => {
  const next = normalised(
    flights.map((flight) => (shallowEqual(flight, byId[flight.id]) ? byId[flight.id] : flight)),
  )
  const hasSameIds = ids.length === next.ids.length && next.ids.every((id, at) => id === ids[at])
  return hasSameIds ? { ...next, ids } : next
}

function edit(draft: State, id: number, delay: number): void {
  draft.byId[id].delay = delay
}

function insert(draft: State, flight: Flight): void {
  delete draft.byId[draft.ids.shift()!]
  draft.ids.push(flight.id)
  draft.byId[flight.id] = flight
}

function summarySelector(): (state: State) => Summary {
  return reselect([(state: State) => state.byId], (byId) => summarise(Object.values(byId)))
}

/** `readerOf` gives the hook with which a row reads its flight. */
function storeStack(readerOf: (store: Store<State>) => Stack['useFlight']): MakeStack {
  return (initial) => {
    const store = createStore(normalised(initial))
    const ids = store.at('ids')
    const summary = store.select(({ byId }) => summarise(Object.values(byId)))
    return {
      useIds: () => useSelector(ids),
      useFlight: readerOf(store),
      useSummary: () => useSelector(summary),
      edit: (id, delay) => store.update((draft) => edit(draft, id, delay)),
      insert: (flight) => store.update((draft) => insert(draft, flight)),
      refetch: (flights) => store.set(normalised(flights)),
    }
  }
}

export const withStore = storeStack((store) => (id) => useSelector(store.at('byId', id)))

export const withSelectors = storeStack((store) => (id) => useSelector(store, (state) => state.byId[id]))

export const withRegistry: MakeStack = (initial) => {
  const registry = new Registry({ key: (flight: Flight) => flight.id })
  registry.replaceAll(initial)
  const view = reactive(registry)
  const ids = computed(() => Array.from(view.keys()))
  const flightOf = family((id: number) => computed(() => view.get(id)))
  const summary = computed(() => summarise(view.values()))
  return {
    useIds: () => useSelector(ids),
    useFlight: (id) => useSelector(flightOf(id)),
    useSummary: () => useSelector(summary),
    edit(id, delay) {
      registry.update(id, (draft) => {
        draft.delay = delay
      })
    },
    insert(flight) {
      registry.transaction(() => {
        registry.delete(ids.get()[0])
        registry.add(flight)
      })
    },
    refetch: (flights) => registry.replaceAll(flights),
  }
}

/** No library: a table that is edited in place, and a listener for each row. What is left is the page's own work. */
export const withListeners: MakeStack = (initial) => {
  let state = normalised(initial)
  let summary = summarise(initial)
  const listeners = new Map<number | 'ids' | 'summary', () => void>()

  function useSlot<T>(slot: number | 'ids' | 'summary', read: () => T): T {
    const subscribe = useCallback(
      (listener: () => void) => {
        listeners.set(slot, listener)
        return () => listeners.delete(slot)
      },
      [slot],
    )
    return useSyncExternalStore(subscribe, read)
  }

  function announce(slot: number | 'ids'): void {
    summary = summarise(Object.values(state.byId))
    listeners.get(slot)?.()
    listeners.get('summary')?.()
  }

  return {
    useIds: () => useSlot('ids', () => state.ids),
    useFlight: (id) => useSlot(id, () => state.byId[id]),
    useSummary: () => useSlot('summary', () => summary),
    edit(id, delay) {
      state.byId[id] = { ...state.byId[id], delay }
      announce(id)
    },
    insert(flight) {
      state.ids = state.ids.slice()
      insert(state, flight)
      announce('ids')
    },
    refetch(flights) {
      const before = state
      state = keepingUnchanged(flights, before)
      for (const id of state.ids) if (state.byId[id] !== before.byId[id]) listeners.get(id)?.()
      announce('ids')
    },
  }
}

export function withRedux(receive: Receive): MakeStack {
  return (initial) => {
    const { reducer, actions } = createSlice({
      name: 'flights',
      initialState: normalised(initial),
      reducers: {
        edited: (draft, { payload }: PayloadAction<{ id: number; delay: number }>) =>
          edit(draft, payload.id, payload.delay),
        inserted: (draft, { payload }: PayloadAction<Flight>) => insert(draft, payload),
        refetched: (draft, { payload }: PayloadAction<Flight[]>) => receive(payload, original(draft)),
      },
    })
    const store = configureStore({ reducer, devTools: false })
    const selectIds = (state: State): number[] => state.ids
    const selectSummary = summarySelector()
    return {
      useIds: () => useReduxSelector(selectIds),
      useFlight: (id) => useReduxSelector((state: State) => state.byId[id]),
      useSummary: () => useReduxSelector(selectSummary),
      provide: (board) => <Provider store={store}>{board}</Provider>,
      edit: (id, delay) => store.dispatch(actions.edited({ id, delay })),
      insert: (flight) => store.dispatch(actions.inserted(flight)),
      refetch: (flights) => store.dispatch(actions.refetched(flights)),
    }
  }
}

export function withZustand(receive: Receive): MakeStack {
  return (initial) => {
    const useStore = create<State>()(immer(() => normalised(initial)))
    const selectSummary = summarySelector()
    return {
      useIds: () => useStore((state) => state.ids),
      useFlight: (id) => useStore((state) => state.byId[id]),
      useSummary: () => useStore(selectSummary),
      edit: (id, delay) => useStore.setState((draft) => edit(draft, id, delay)),
      insert: (flight) => useStore.setState((draft) => insert(draft, flight)),
      refetch: (flights) => useStore.setState(receive(flights, useStore.getState())),
    }
  }
}
