import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

function runWithout(missing, body) {
  const program = `
    for (const name of ${JSON.stringify(missing)}) delete globalThis[name]
    const { compare } = await import('@selfsame/equality')
    const { intern, tuple } = await import('@selfsame/records')
    ${body}`
  const flags = ['--expose-gc', '--input-type=module', '--eval', program]
  return execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: 'utf8' }).trim()
}

test('with no FinalizationRegistry, intern works and its pool stays bounded', () => {
  const body = `
    const kept = tuple('kept')
    const used = []
    for (let round = 0; round < 24; round++) {
      for (let index = 0; index < 5000; index++) tuple(round, index)
      await new Promise((resolve) => setTimeout(resolve))
      gc()
      used.push(process.memoryUsage().heapUsed)
    }
    console.log(tuple('kept') === kept, Math.min(...used.slice(-6)) - Math.max(...used.slice(0, 6)) < 1e6)`
  expect(runWithout(['FinalizationRegistry'], body)).toBe('true true')
})

test('with no WeakRef, what needs it says so', () => {
  const body = `
    class Id { equals() { return false } hashCode() { return 0 } }
    for (const action of [() => intern({}), () => compare(new Id(), new Id())]) {
      try { action() } catch (error) { console.log(error.code, error.message.includes('WeakRef')) }
    }`
  expect(runWithout(['WeakRef', 'FinalizationRegistry'], body)).toBe('unsupported true\nunsupported true')
})
