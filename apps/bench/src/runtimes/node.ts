import { execFileSync, execSync, fork } from 'node:child_process'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Files, type Runtime, type Seat, engineFlags } from './runtime.ts'

/** The program for `node` (this one), for `node@24` (fetched from npm on first use), or for a path. */
function programFor(choice: string): string {
  if (choice === 'node') return process.execPath
  if (!/^node@[\d.]+$/.test(choice)) return choice
  const command = `npm exec --yes --package=${choice} -- node -p process.execPath`
  return execSync(command, { cwd: tmpdir(), encoding: 'utf8' }).trim()
}

function openSeat(execPath: string, execArgv: string[], files: Files): Seat {
  const child = fork(join(files.bundles, 'node-worker.js'), [files.flights], { execPath, execArgv })
  const exit = new Promise<string>((resolve) =>
    child.once('exit', (code, signal) => resolve(`${signal ?? code}`)),
  )
  return {
    async ask(request) {
      const answer = new Promise<{ reply?: unknown; error?: string }>((resolve) =>
        child.once('message', resolve),
      )
      const death = exit.then((status) => ({ reply: undefined, error: `Its process ended with ${status}` }))
      // A failure to send means that the process has ended, which `death` reports.
      child.send(request, () => {})
      const { reply, error } = await Promise.race([answer, death])
      if (error !== undefined) throw new Error(error)
      return reply
    },
    async close() {
      if (child.connected) child.disconnect()
      await exit
    },
  }
}

export function startNode(choice: string, files: Files): Runtime {
  const flags = files.profiles ? ['--cpu-prof', `--cpu-prof-dir=${files.profiles}`] : []
  const program = programFor(choice)
  const version = execFileSync(program, ['-p', 'process.versions.node'], { encoding: 'utf8' }).trim()
  return {
    name: `Node ${parseInt(version)}`,
    version,
    hasPage: false,
    open: async (measure) => openSeat(program, [...engineFlags(measure), ...flags], files),
    close: async () => {},
  }
}
