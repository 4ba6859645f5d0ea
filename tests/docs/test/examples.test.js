import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { examples, withChecks } from './examples.js'
import { ROOT } from './pages.js'

const folder = join(import.meta.dirname, '../examples')
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: 'es2023',
  module: 'nodenext',
  jsx: 'react-jsx',
  types: [],
}
const wrong = ['1 + 1 // => 3', 'String(1) // throws cycle']

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(join(folder, 'checked'), { recursive: true })
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*'] }))
  for (const { file, code } of examples) {
    writeFileSync(join(folder, file), code)
    writeFileSync(join(folder, 'checked', file), withChecks(code))
  }
  wrong.forEach((code, index) => writeFileSync(join(folder, `checked/wrong-${index}.ts`), withChecks(code)))
})

const run = (file) => import(/* @vite-ignore */ join(folder, 'checked', file))

test('every example compiles under strict TypeScript', () => {
  const compiler = join(ROOT, 'node_modules/typescript/bin/tsc')
  const { stdout, stderr, status } = spawnSync(process.execPath, [compiler, '-p', folder], {
    encoding: 'utf8',
  })
  expect({ output: stdout + stderr, status }).toEqual({ output: '', status: 0 })
  expect(examples.length).toBeGreaterThan(50)
})

test.each(examples)('the example at $place runs, and gives what it says', async ({ file }) => {
  await expect(run(file)).resolves.toBeDefined()
})

test('an example that says something untrue fails', async () => {
  await expect(run('wrong-0.ts')).rejects.toThrow('The docs say 3, but it is 2.')
  await expect(run('wrong-1.ts')).rejects.toThrow('Expected an error')
})
