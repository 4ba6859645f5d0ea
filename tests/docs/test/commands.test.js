import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, pages } from './pages.js'

const { packageManager, scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/** Each pnpm command in a text's code, as how it calls pnpm and the word that follows. */
function commandsIn(text) {
  const found = text.matchAll(/(?:^|`)((?:\w+=\S+ )*)(npx (?:--yes )?pnpm\S*|pnpm\S*) ([\w:-]+)/gm)
  return Array.from(found, ([, , program, word]) => ({ program: program.replace('--yes ', ''), word }))
}

const commands = pages.flatMap(({ path, text }) => commandsIn(text).map((command) => ({ path, ...command })))

// A bare `npx pnpm` fetches the newest pnpm, which may refuse to switch to the pinned one.
test('every documented command names the pinned version of pnpm', () => {
  expect(commands.filter(({ path }) => path === 'README.md')).not.toEqual([])
  expect(commands.filter(({ program }) => program !== `npx ${packageManager}`)).toEqual([])
})

test('every documented command exists', () => {
  const known = [...Object.keys(scripts), '--filter', 'install', 'changeset']
  expect(commands.filter(({ word }) => !known.includes(word))).toEqual([])
})

test('a command with no version, or without npx, is found', () => {
  const programs = commandsIn('npx pnpm demo\nRun `A=1 pnpm test`.').map(({ program }) => program)
  expect(programs).toEqual(['npx pnpm', 'pnpm'])
})
