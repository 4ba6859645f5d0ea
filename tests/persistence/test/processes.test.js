import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'

let folder
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'selfsame-persist-'))))
afterEach(() => rmSync(folder, { recursive: true }))

const read = (name) => readFileSync(join(folder, name), 'utf8')

function visit(version, name, env) {
  const args = [join(import.meta.dirname, 'support/process.js'), folder, version, name]
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  })
  return { names: stdout.trim(), errors: stderr.trim(), status }
}

test("a process loads what another saved through unstorage's file driver, and an older one leaves it alone", () => {
  expect(visit('2', 'Ann')).toEqual({ names: 'Ann', errors: '', status: 0 })
  expect(visit('2', 'Zoë')).toEqual({ names: 'Ann,Zoë', errors: '', status: 0 })
  const text = read('board')
  expect(text).toContain('Zo\\u00eb')
  expect(visit('1', 'Cy')).toEqual({ names: 'Cy', errors: 'newer-format\nnewer-format', status: 0 })
  expect(read('board')).toBe(text)
})

test('a damaged file is an uncaught error without onError, and is backed up before it is replaced', () => {
  const cut = 'selfsame-state 1 version 0\n{"selfsame":1,"val'
  writeFileSync(join(folder, 'board'), cut)
  expect(visit('0', 'Ann', { UNCAUGHT: '1' })).toMatchObject({
    errors: expect.stringContaining('cut short'),
    status: 1,
  })
  expect(visit('0', 'Bo')).toEqual({ names: 'Bo', errors: 'invalid-text', status: 0 })
  expect([read('board.backup'), read('board')]).toEqual([cut, expect.stringContaining('Bo')])
})
