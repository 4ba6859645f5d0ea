import { inspect, mountDevtools } from '@selfsame/devtools'
import { airports, query, summary, viewOf } from './by-value/state.ts'
import { flights } from './by-value/view.ts'

/** Shows the side by value in a panel, and returns the function that removes it and ends the recording. */
export function openDevtools(element: HTMLElement): () => void {
  const stop = inspect({ query, flights, airports, summary, viewOf })
  const unmount = mountDevtools(element)
  return () => {
    unmount()
    stop()
  }
}
