import { createStore } from '@selfsame/selectors'
import { flushSync } from 'react-dom'
import { nextTick } from 'vue'
import { byReference } from '../by-reference/state.ts'
import { byValue } from '../by-value/state.ts'
import { SIDE_NAMES, type Side, type SideName } from '../side.ts'
import { endLog, startLog } from './renders.ts'

export const sides: Record<SideName, Side> = { reference: byReference, value: byValue }

export const MEASURES = {
  computations: 'Cache misses',
  rows: 'Row renders',
  charts: 'Chart renders',
  milliseconds: 'Milliseconds',
}
export type Measure = keyof typeof MEASURES
export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[]

const perSide = <T>(make: (name: SideName) => T): Record<SideName, T> => ({
  reference: make('reference'),
  value: make('value'),
})
const zeros = perSide((): Record<Measure, number> => ({
  computations: 0,
  rows: 0,
  charts: 0,
  milliseconds: 0,
}))

export const scores = createStore({ actions: 0, label: '', last: zeros, total: zeros })
export const caches = createStore(perSide((name) => sides[name].report()))

/** The sides share their components, so the second finds the code warm. They take turns to go first. */
export function orderOf(action: number): readonly SideName[] {
  return action % 2 ? ['value', 'reference'] : ['reference', 'value']
}

/** Ends the measurement that is under way. */
let finish: (() => void) | undefined

/** Actions take turns, so that none is timed with another's work. */
let queue: Promise<unknown> = Promise.resolve()

/** Runs `action` on both sides and waits for them to render. With a label, what it cost goes on the board. */
export function runOnBothSides(action: (side: Side) => void, label?: string): Promise<void> {
  return inTurn(() => measure(action, label))
}

/** Runs `action` on one side, off the board, and gives the milliseconds that it took. */
export function runOnOneSide(name: SideName, action: (side: Side) => void): Promise<number> {
  return inTurn(async () => {
    finish?.()
    const milliseconds = await timed(() => action(sides[name]))
    caches.at(name).set(sides[name].report())
    return milliseconds
  })
}

function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const turn = queue.then(work)
  queue = Promise.allSettled([turn])
  return turn
}

async function measure(action: (side: Side) => void, label: string | undefined): Promise<void> {
  finish?.()
  if (label) startLog()
  const times = perSide(() => 0)
  for (const name of orderOf(scores.get().actions + 1)) times[name] = await timed(() => action(sides[name]))
  // The panes mount after the first load, so the caches are read in the next task.
  const timer = setTimeout(() => finish?.())
  finish = () => {
    clearTimeout(timer)
    finish = undefined
    if (label) score(label, times)
    caches.set(perSide((name) => sides[name].report()))
  }
}

/** The milliseconds from the start of `write` until React and Vue have both updated the document. */
async function timed(write: () => void): Promise<number> {
  const start = performance.now()
  flushSync(write)
  await nextTick()
  return performance.now() - start
}

function score(label: string, times: Record<SideName, number>): void {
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
        milliseconds: times[name],
      }
      for (const measure of MEASURE_NAMES) draft.total[name][measure] += draft.last[name][measure]
    }
  })
}
