import { createStore } from '@selfsame/selectors'
import type { SideName } from './side.ts'

export interface Status {
  readonly shown: SideName
  readonly hasData: boolean
  readonly isFetching: boolean
  /** Whether the latest fetch was for the data set already on show. */
  readonly isRefetch: boolean
  /** Whether the large data set is on show, or on its way. */
  readonly isLarge: boolean
  /** How many flights of the large data set have arrived. */
  readonly loaded: number
  readonly fetchError: string | undefined
  readonly storageError: string | undefined
  readonly linkError: string | undefined
}

/** The state of the page around the panes. */
export const status = createStore<Status>({
  shown: 'value',
  hasData: false,
  isFetching: false,
  isRefetch: false,
  isLarge: false,
  loaded: 0,
  fetchError: undefined,
  storageError: undefined,
  linkError: undefined,
})
