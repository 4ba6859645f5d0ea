// The far side of a boundary: a worker thread or a second process. It reads a text and reports what it saw.
import { text as readAll } from 'node:stream/consumers'
import { parentPort, workerData } from 'node:worker_threads'
import { equals, hash } from '@selfsame/equality'
import { isFrozen } from '@selfsame/records'
import { samples } from './samples.js'
import { codec } from './types.js'

const value = codec.parse(parentPort ? workerData : await readAll(process.stdin))
const report = {
  equal: equals(value, samples),
  frozen: isFrozen(value),
  length: value.record.length,
  hash: hash(value),
  fingerprint: codec.fingerprint(samples),
  text: codec.stringify(value),
}
if (parentPort) parentPort.postMessage(report)
else process.stdout.write(JSON.stringify(report))
