import { execFileSync } from 'node:child_process'
import { inspect } from 'node:util'
import { freeze, intern, mutableRecord, produce, readonlyView, record } from '@selfsame/records'
import { collectGarbage, errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'

const Point = record('Point', ['x', 'y'])

test("Node's inspect prints records, frozen values, views and drafts faithfully", () => {
  expect(inspect([Point.of(3, ['a']), mutableRecord('Cell', ['x']).of(1)])).toBe(
    "[ Point(x=3, y=[ 'a' ]), Cell(x=1) ]",
  )
  expect(inspect(freeze({ date: new Date(0), list: [1] }))).toBe(inspect({ date: new Date(0), list: [1] }))
  expect(inspect(freeze(new Map([[1, 2]])))).toMatch(/^FrozenMap\(1\) (\[Map\] )?{ 1 => 2 }$/)
  expect(inspect(readonlyView({ a: [1] }))).toBe('{ a: [ 1 ] }')
  produce({ a: 1 }, (draft) => void expect(inspect(Object.assign(draft, { a: 2 }))).toBe('{ a: 2 }'))
})

test.each([record, mutableRecord])('a test diff names the type and shows the fields (%#)', (define) => {
  const Pair = define('Pair', ['x', 'y'])
  const { message } = errorOf(() => expect(Pair.of(1, 2)).toEqual(Pair.of(1, 3)))
  expect(message).toMatch(/Pair.*x.*1.*y.*2.*Pair.*x.*1.*y.*3/)
})

test('everything runs where code cannot be generated from strings', () => {
  const program = `
    import { field, intern, mutableRecord, produce, readonlyView, record } from '@selfsame/records'
    const Point = record('Point', { x: field({ default: 1 }) })
    const moved = produce(intern([new Point()]), (draft) => { draft[0].x = 2 })
    console.log(String(readonlyView(moved)[0]), String(mutableRecord('Cell', ['x']).of(3)))`
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module', '--eval', program]
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8' })).toBe('Point(x=2) Cell(x=3)\n')
})

test('the intern pool shrinks back after garbage collection', async () => {
  await collectGarbage()
  const start = process.memoryUsage().heapUsed
  for (let index = 0; index < 100_000; index++) intern({ index, pair: [index, 0] })
  const peak = process.memoryUsage().heapUsed - start
  await collectGarbage()
  expect(process.memoryUsage().heapUsed - start).toBeLessThan(peak / 20)
})

test('a program that interns nothing runs where there are no weak references', () => {
  const program = `
    delete globalThis.WeakRef
    delete globalThis.FinalizationRegistry
    const { freeze } = await import('@selfsame/records')
    console.log(String(freeze(new Set([[1]])).has([1])))`
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', program], {
    cwd: import.meta.dirname,
    encoding: 'utf8',
  })
  expect(output).toBe('true\n')
})

test("a record type's options hold under the react-server condition", () => {
  const program = `
    import { mutableRecord, record } from '@selfsame/records'
    for (const define of [record, mutableRecord]) console.log(String(define('Row', ['a', 'a'], { rename: true }).of(1, 2)))`
  const flags = ['--conditions=react-server', '--input-type=module', '--eval', program]
  const output = execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: 'utf8' })
  expect(output).toBe('Row(a=1, _1=2)\n'.repeat(2))
})
