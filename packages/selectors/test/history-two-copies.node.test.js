import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Registry } from '@selfsame/registry'
import { createHistory } from '@selfsame/selectors'
import { expect, onTestFinished, test } from 'vitest'

test("undoes the adds and deletes of another copy's registry", () => {
  const installed = realpathSync(join(import.meta.dirname, '../node_modules/@selfsame/registry'))
  const folder = mkdtempSync(join(tmpdir(), 'selfsame-copy-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const part of ['package.json', 'dist'])
    cpSync(join(installed, part), join(folder, part), { recursive: true })
  symlinkSync(join(installed, 'node_modules'), join(folder, 'node_modules'), 'junction')
  const other = createRequire(import.meta.url)(join(folder, 'dist/index.js'))
  expect(other.Registry).not.toBe(Registry)

  const rows = new other.Registry({ key: (row) => row.id })
  rows.replaceAll([{ id: 1 }, { id: 2 }])
  const history = createHistory(rows)
  rows.transaction(() => [rows.delete(1), rows.add({ id: 3 })])
  history.undo()
  expect([...rows.keys()]).toEqual([1, 2])
})
