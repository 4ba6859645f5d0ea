import { readFileSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { inspect } from 'node:util'
import { type Request, createWorker } from '../measure/worker.ts'

function heapBytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

const worker = createWorker(
  { nextJob: () => setImmediate(), heapBytes },
  readFileSync(process.argv[2], 'utf8'),
)

process.on('message', (request: Request) => {
  worker(request).then(
    (reply) => process.send!({ reply }),
    (error: unknown) => process.send!({ error: inspect(error) }),
  )
})
process.on('disconnect', () => process.exit())
