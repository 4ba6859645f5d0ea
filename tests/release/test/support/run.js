import { execFile } from 'node:child_process'

/** Runs a command to its end and returns what it printed. A failure's message has all of its output. */
export function run(command, args, options) {
  return new Promise((resolve, reject) => {
    const limits = { timeout: 240_000, maxBuffer: 2 ** 26 }
    const child = execFile(command, args, { ...limits, ...options }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${String(stdout)}`))
      else resolve(stdout)
    })
    child.stdin.end()
  })
}
