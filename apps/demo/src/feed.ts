import { createStore } from '@selfsame/selectors'
import { flights } from './by-value/view.ts'
import { saveDelay } from './data/edits.ts'
import type { Flight } from './data/types.ts'
import { runOnOneSide } from './meter/meter.ts'
import { SIDE_NAMES, type SideName } from './side.ts'
import { status } from './status.ts'

// A simulated feed of one delay change a millisecond. Each frame sends what is due to the side on show. The
// other side is sent the latest version of each changed flight when it is shown, or when the feed stops.

/** In milliseconds. A tab that was in the background does not make up for the time that it was away. */
const LONGEST_GAP = 1000

/** A prime, which spreads successive changes over all the flights. */
const STRIDE = 7919

const IDLE = { frames: 0, milliseconds: 0 }

/** `changes` counts from the page's load, and `costs` from the feed's last start. */
export const feed = createStore({ isOn: false, changes: 0, costs: { reference: IDLE, value: IDLE } })

const unsent: Record<SideName, Map<number, Flight>> = { reference: new Map(), value: new Map() }
let frame = 0

export function startFeed(): void {
  feed.set({ ...feed.get(), isOn: true, costs: { reference: IDLE, value: IDLE } })
  let last = Math.floor(performance.now())
  frame = requestAnimationFrame(function tick() {
    frame = requestAnimationFrame(tick)
    const now = Math.floor(performance.now())
    void runFrame(Math.min(now - last, LONGEST_GAP))
    last = now
  })
}

/** Resolves when both sides have every change. */
export async function stopFeed(): Promise<void> {
  cancelAnimationFrame(frame)
  for (const name of SIDE_NAMES) await send(name)
  feed.at('isOn').set(false)
}

async function runFrame(due: number): Promise<void> {
  const { shown } = status.get()
  // Catching up is not part of a frame's cost.
  await send(shown)
  const { changes } = feed.get()
  for (let change = changes; change < changes + due; change++) simulate(change)
  const milliseconds = await send(shown)
  feed.update((draft) => {
    draft.changes += due
    draft.costs[shown].frames++
    draft.costs[shown].milliseconds += milliseconds
  })
}

/** Moves one flight's delay by up to ten minutes. The changes are the same on every run. */
function simulate(change: number): void {
  const id = (change * STRIDE) % flights.size
  const flight = unsent.value.get(id) ?? flights.get(id)
  if (!flight) return
  const changed = { ...flight, delay: flight.delay + ((change % 21) - 10 || 1) }
  saveDelay(changed)
  for (const name of SIDE_NAMES) unsent[name].set(id, changed)
}

async function send(name: SideName): Promise<number> {
  const changed = [...unsent[name].values()]
  unsent[name].clear()
  return changed.length ? runOnOneSide(name, (side) => side.put(changed)) : 0
}
