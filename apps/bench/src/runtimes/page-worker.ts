import { createWorker } from '../measure/worker.ts'

// A message starts a new job at once, where nested timers wait 4 ms.
const channel = new MessageChannel()

function nextJob(): Promise<void> {
  return new Promise((resolve) => {
    channel.port1.onmessage = () => resolve()
    channel.port2.postMessage(null)
  })
}

function heapBytes(): number {
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize
}

if (!crossOriginIsolated) throw new Error('The page is not cross-origin isolated, so its timer is too coarse')

export const worker = createWorker({ nextJob, heapBytes }, await (await fetch('/flights.json')).text())
