import { createStore } from '@selfsame/selectors'
import type { SideName } from './side.ts'

interface Status {
  readonly shown: SideName
  readonly hasData: boolean
  readonly isFetching: boolean
  readonly fetchError: string | undefined
  readonly storageError: string | undefined
  readonly linkError: string | undefined
}

/** The state of the page around the panes. */
export const status = createStore<Status>({
  shown: 'value',
  hasData: false,
  isFetching: false,
  fetchError: undefined,
  storageError: undefined,
  linkError: undefined,
})
