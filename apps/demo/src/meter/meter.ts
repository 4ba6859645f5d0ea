import { createStore } from '@selfsame/selectors'
import { byReference } from '../by-reference/state.ts'
import { byValue } from '../by-value/state.ts'
import { SIDE_NAMES, type Side, type SideName } from '../side.ts'
import { endLog, startLog } from './renders.ts'

const sides: Record<SideName, Side> = { reference: byReference, value: byValue }

export const MEASURES = { computations: 'Recomputations', rows: 'Row renders', charts: 'Chart renders' }
export type Measure = keyof typeof MEASURES
export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[]

const perSide = <T>(make: (name: SideName) => T): Record<SideName, T> => ({
  reference: make('reference'),
  value: make('value'),
})
const zeros = perSide((): Record<Measure, number> => ({ computations: 0, rows: 0, charts: 0 }))

export const scores = createStore({ actions: 0, label: '', last: zeros, total: zeros })
export const caches = createStore(perSide((name) => sides[name].report()))

/** Ends the measurement that is under way. */
let finish: (() => void) | undefined

/** Runs `action` on both sides and waits for them to render. With a label, what it cost goes on the board. */
export function runOnBothSides(action: (side: Side) => void, label?: string): void {
  finish?.()
  if (label) startLog()
  for (const name of SIDE_NAMES) action(sides[name])
  // React and Vue both render a store's change in a microtask, so by the next task they have finished.
  const timer = setTimeout(() => finish?.())
  finish = () => {
    clearTimeout(timer)
    finish = undefined
    if (label) score(label)
    caches.set(perSide((name) => sides[name].report()))
  }
}

function score(label: string): void {
  const renders = endLog()
  scores.update((draft) => {
    draft.actions++
    draft.label = label
    for (const name of SIDE_NAMES) {
      const own = renders.filter((render) => render.side === name)
      draft.last[name] = {
        computations: sides[name].report().misses - caches.get()[name].misses,
        rows: own.filter((render) => render.part === 'rows').length,
        charts: own.filter((render) => render.part === 'charts').length,
      }
      for (const measure of MEASURE_NAMES) draft.total[name][measure] += draft.last[name][measure]
    }
  })
}
