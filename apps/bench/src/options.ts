import { parseArgs } from 'node:util'
import type { Effort } from './measure/run-case.ts'

export const USAGE = `Usage: pnpm bench [pattern...] [options]

  pattern           run the cases whose name matches this regular expression
  --runtime <list>  any of node, node@<version>, a path to Node and chromium, with commas (default: node)
  --ours            leave out the peers
  --rounds <n>      turns for each process (default: 7)
  --repeat <n>      processes for each contender (default: 1)
  --profile         write a CPU profile of each process or page to results/profiles
  --main            only the cases that are published or have a target; Chromium runs only those that need a page
  --write           keep the figures in results/, and rewrite results/report.md and docs/performance.md
  --rewrite         rewrite those two from results/ alone, measuring nothing
  --list            print the names of the cases
  --help            print this`

export interface Options extends Effort {
  readonly patterns: readonly RegExp[]
  readonly runtimes: readonly string[]
  readonly main?: boolean
  readonly ours?: boolean
  readonly profile?: boolean
  readonly write?: boolean
  readonly rewrite?: boolean
  readonly list?: boolean
  readonly help?: boolean
}

function count(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a positive integer, not "${text}".`)
  return Number(text)
}

export function parseOptions(args: readonly string[]): Options {
  const flag = { type: 'boolean' } as const
  const { values, positionals } = parseArgs({
    args: args.filter((arg) => arg !== '--'),
    allowPositionals: true,
    options: {
      runtime: { type: 'string', multiple: true, default: ['node'] },
      rounds: { type: 'string', default: '7' },
      repeat: { type: 'string', default: '1' },
      main: flag,
      ours: flag,
      profile: flag,
      write: flag,
      rewrite: flag,
      list: flag,
      help: flag,
    },
  })
  if (values.write && (values.ours || values.profile))
    throw new Error(
      '--write needs the peers and undisturbed times, so it cannot go with --ours or --profile.',
    )
  return {
    ...values,
    patterns: positionals.map((pattern) => new RegExp(pattern, 'i')),
    runtimes: values.runtime.flatMap((list) => list.split(',')),
    rounds: count('rounds', values.rounds),
    repeat: count('repeat', values.repeat),
  }
}
