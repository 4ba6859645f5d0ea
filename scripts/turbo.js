// Runs turbo without telemetry. turbo.json has no such setting, and `NAME=value command` fails on Windows.
import { spawnSync } from 'node:child_process'
import { binOf } from './workspace.js'

const { status } = spawnSync(process.execPath, [binOf('turbo'), ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
})
process.exitCode = status ?? 1
