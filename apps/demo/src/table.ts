/** What the React and Vue tables have in common. Heights are in pixels. */
export const ROW_HEIGHT = 40
export const OVERSCAN = 2
export const COLUMNS = ['Date', 'From', 'To', 'Miles', 'Delay']

/** From this many minutes, the Bureau of Transportation Statistics counts a flight as late. */
export const LATE = 15
