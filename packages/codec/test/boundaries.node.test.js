import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { Worker } from 'node:worker_threads'
import { fingerprint, parse, stringify } from '@selfsame/codec'
import { equals, hash } from '@selfsame/equality'
import { expect, test } from 'vitest'
import { samples } from './support/samples.js'
import { codec } from './support/types.js'

const echo = fileURLToPath(new URL('support/echo.js', import.meta.url))

function expectSameOverThere(report) {
  expect(report).toMatchObject({ equal: true, frozen: true, length: 5 })
  expect(report.fingerprint).toBe(codec.fingerprint(samples))
  // The other side has its own hash seed, so the fingerprint does not depend on one.
  expect(report.hash).not.toBe(hash(samples))
  expect(equals(codec.parse(report.text), samples)).toBe(true)
}

test('every portable kind goes to a worker thread and back', async () => {
  const [report] = await once(new Worker(echo, { workerData: codec.stringify(samples) }), 'message')
  expectSameOverThere(report)
})

test('every portable kind goes to a process in another locale and time zone, and back', () => {
  const env = { ...process.env, LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Kathmandu' }
  const output = execFileSync(process.execPath, [echo], { input: codec.stringify(samples), env })
  expectSameOverThere(JSON.parse(output))
})

test('values from another realm are written and fingerprinted like local ones', () => {
  const foreign = runInNewContext(
    '({ list: [new Map([[1, new Date(0)]]), new Set([/a/]), Int16Array.of(1)] })',
  )
  const local = { list: [new Map([[1, new Date(0)]]), new Set([/a/]), Int16Array.of(1)] }
  expect(stringify(foreign)).toBe(stringify(local))
  expect(fingerprint(foreign)).toBe(fingerprint(local))
})

test('a Buffer is its own bytes, and none of the pool it lies in', () => {
  const buffer = Buffer.from('hi')
  expect(buffer.buffer.byteLength).toBeGreaterThan(2)
  expect(stringify(buffer)).toBe(stringify(Uint8Array.of(104, 105)))
  expect(fingerprint(buffer)).toBe(fingerprint(Uint8Array.of(104, 105)))
})

test('shared memory is refused, but a view on it is copied', () => {
  const memory = new SharedArrayBuffer(2)
  expect(() => stringify({ memory })).toThrow(/SharedArrayBuffer has no portable form at \.memory/)
  expect(parse(stringify(new Uint8Array(memory).fill(7))).buffer).toEqual(Uint8Array.of(7, 7).buffer)
})

test('a file that was read without an encoding, or in the wrong one, says so', () => {
  expect(() => parse(Buffer.from(stringify(1)))).toThrow("parse's argument must be a string")
  expect(() => parse(Buffer.from('\ufeff' + stringify(1), 'utf16le').toString())).toThrow('UTF-16')
})
