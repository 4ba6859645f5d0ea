import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { bun, deno, newestNode, newestNpm } from '@selfsame/test-runtimes'
import { expect, inject, test } from 'vitest'
import { runIn } from '../support/consumer.js'
import { root } from '../support/packages.js'
import { run } from '../support/run.js'

const { consumers, env, folder, repository } = inject('release')
const consumer = consumers.registry
const expected = await runIn(consumer, 'smoke.js')

test('the smoke program passes its checks on this Node', () => {
  expect(new Set(Object.values(expected.checks))).toEqual(new Set([true]))
  expect(new Set(expected.fingerprints).size).toBe(8)
})

test.for([
  { name: 'Bun', program: bun, args: ['--no-install'] },
  { name: 'Deno, with no permissions', program: deno, args: ['run', '--no-prompt', '--no-lock'] },
  { name: 'the newest Node', program: newestNode, args: [] },
])('$name gives the same answers, text and fingerprints', async ({ program, args }) => {
  const quiet = { ...env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const output = await run(program, [...args, 'smoke.js'], { cwd: consumer.folder, env: quiet })
  expect(JSON.parse(output)).toEqual(expected)
})

test('npm 12 refuses the git URL, and installs it with the flag in the README', async () => {
  const [, flag] = /npm install (--\S+) <git URL/.exec(readFileSync(join(root, 'README.md'), 'utf8'))
  const cwd = join(folder, 'npm-12')
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }')
  const options = { cwd, env: { ...env, PATH: dirname(newestNode) + delimiter + env.PATH } }
  const install = (...flags) =>
    run(newestNode, [newestNpm, 'install', ...flags, `git+${pathToFileURL(repository).href}`], options)

  await expect(install()).rejects.toThrow('EALLOWGIT')
  await install(flag)
  expect(await run(newestNode, ['-p', "typeof require('selfsame/memo').memoize"], options)).toBe('function\n')
})
