import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { Stopwatch } from '../src/measure/stopwatch.ts'
import { weigh } from '../src/measure/weigh.ts'

const host = { nextJob: () => setImmediate(), heapBytes: () => process.memoryUsage().heapUsed }

function bench(...args) {
  return spawnSync(process.execPath, [join(import.meta.dirname, '../bin.js'), ...args], { encoding: 'utf8' })
}

test('a timed round gives every call an input of its own', async () => {
  let reused = 0
  const run = (input) => (reused += input.uses++)
  const stopwatch = new Stopwatch(
    { input: () => ({ uses: 0 }), run, check: (_, { uses }) => uses === 1 },
    host,
  )
  await stopwatch.warmUp()
  await stopwatch.round(5)
  expect(reused).toBe(0)
})

test('work that gives a promise is timed until it resolves, one call after another', async () => {
  let running = 0
  async function run() {
    const others = running++
    await setTimeout(2)
    running--
    return others
  }
  const stopwatch = new Stopwatch({ input: () => 0, run, check: (others) => others === 0 }, host)
  await stopwatch.warmUp()
  expect(await stopwatch.round(10)).toBeGreaterThan(1e6)
})

test('a wrong answer fails a timed round and a weighing', async () => {
  const wrong = { input: () => 2, run: (n) => n + 1, check: (answer, n) => answer === n * n }
  const stopwatch = new Stopwatch(wrong, host)
  await stopwatch.warmUp()
  await expect(stopwatch.round(1)).rejects.toThrow('wrong answer')
  await expect(weigh(wrong, host)).rejects.toThrow('wrong answer')
})

test('weighing counts the answer and not the input', async () => {
  const length = 500_000
  const { held } = await weigh(
    {
      operations: length,
      input: () => Array.from({ length }, () => 0.5),
      run: (doubles) => doubles.slice(),
      check: (copy) => copy.length === length,
    },
    host,
  )
  expect(held).toBeGreaterThan(7)
  expect(held).toBeLessThan(9)
})

test('the command runs a case in processes and judges its target', () => {
  const { status, stdout } = bench('bytes per Registry entity')
  expect(stdout).toMatch(/native Maps and Sets .* \[within 2×, (met|MISSED)\]/)
  expect(status).toBe(0)
})

test('the command fails on a pattern that matches nothing', () => {
  const { status, stderr } = bench('no such work')
  expect(stderr).toContain('No case matches')
  expect(status).toBe(1)
})
