import type { Ref } from 'vue'
import type { Flight } from './data/types.ts'

/** How a Vue table follows the rows from `start` up to `end`. */
export type UsePage = (range: () => [start: number, end: number]) => Readonly<Ref<readonly Flight[]>>

/** What the React and Vue tables have in common. Heights are in pixels. */
export const ROW_HEIGHT = 40
export const OVERSCAN = 2
export const COLUMNS = ['Date', 'From', 'To', 'Miles', 'Delay']

/** From this many minutes, the Bureau of Transportation Statistics counts a flight as late. */
export const LATE = 15
