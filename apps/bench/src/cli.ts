import { availableParallelism, loadavg } from 'node:os'
import { join } from 'node:path'
import { type Case, isOurs } from './case.ts'
import { cases as allCases, suites } from './cases/index.ts'
import { runCase } from './measure/run-case.ts'
import { type Options, USAGE, parseOptions } from './options.ts'
import { PUBLISHED } from './published.ts'
import { tally } from './report/comparisons.ts'
import { publish } from './report/publish.ts'
import { saveResults } from './report/saved.ts'
import { caseLines } from './report/terminal.ts'
import type { CaseFigures } from './results.ts'
import { startChromium } from './runtimes/chromium.ts'
import { startNode } from './runtimes/node.ts'
import type { Runtime } from './runtimes/runtime.ts'

interface Folders {
  /** This package's own. */
  readonly root: string
  readonly bundles: string
}

function isMain({ name, targets }: Case): boolean {
  return targets !== undefined || PUBLISHED.some(({ rows }) => rows.some((row) => row.case === name))
}

function selectCases({ patterns, main }: Options): Case[] {
  const cases = allCases
    .filter((each) => !main || isMain(each))
    .filter(({ name }) => !patterns.length || patterns.some((pattern) => pattern.test(name)))
  if (!cases.length) throw new Error(`No case matches ${patterns.join(' or ')}. --list prints their names.`)
  return cases
}

function runsOn({ hasPage }: Runtime, { needsPage = false }: Case, { main }: Options): boolean {
  if (needsPage) return hasPage
  return !hasPage || !main
}

async function startRuntime(choice: string, options: Options, { root, bundles }: Folders): Promise<Runtime> {
  const flights = join(root, 'node_modules/vega-datasets/data/flights-20k.json')
  const files = { bundles, flights, profiles: options.profile ? join(root, 'results/profiles') : undefined }
  return choice === 'chromium' ? startChromium(files) : startNode(choice, files)
}

/** Gives the names of the cases that failed. One failure does not cost a long run its other figures. */
async function runCases(
  runtime: Runtime,
  cases: Case[],
  options: Options,
  { root }: Folders,
): Promise<string[]> {
  const figures: Record<string, CaseFigures> = {}
  const failed: string[] = []
  const start = Date.now()
  console.log(`${runtime.name} (${runtime.version}), per operation\n`)
  for (const each of cases) {
    const contenders = Object.keys(each.contenders).filter((name) => !options.ours || isOurs(name))
    try {
      figures[each.name] = await runCase(runtime, each, contenders, options)
    } catch (error) {
      console.error((error as Error).message)
      failed.push(each.name)
      continue
    }
    console.log(caseLines(each, figures[each.name], runtime.name).join('\n'))
    if (options.write) saveResults(root, runtime, figures)
  }
  console.log(
    `\n${runtime.name} meets ${tally(cases, figures)} (${Math.round((Date.now() - start) / 1000)} s)\n`,
  )
  const [load] = loadavg()
  if (load > availableParallelism())
    console.log(`The machine is busy (load ${load.toFixed(1)}), so these times are unreliable.\n`)
  return failed
}

async function run(options: Options, folders: Folders): Promise<void> {
  if (options.help) return console.log(USAGE)
  const cases = selectCases(options)
  if (options.list) return console.log(cases.map(({ name }) => name).join('\n'))
  const failed: string[] = []
  for (const choice of options.rewrite ? [] : options.runtimes) {
    const runtime = await startRuntime(choice, options, folders)
    try {
      const runnable = cases.filter((each) => runsOn(runtime, each, options))
      if (runnable.length) failed.push(...(await runCases(runtime, runnable, options, folders)))
      else console.log(`None of these cases is for ${runtime.name}. A page needs --runtime chromium.`)
    } finally {
      await runtime.close()
    }
  }
  if (failed.length) throw new Error(`These cases failed:\n${failed.join('\n')}`)
  if (options.write || options.rewrite) await publish(folders.root, suites)
}

/** Gives the exit code. A wrong answer fails the run; a missed target is only reported, since times vary. */
export async function main(args: readonly string[], folders: Folders): Promise<number> {
  try {
    await run(parseOptions(args), folders)
    return 0
  } catch (error) {
    console.error((error as Error).message)
    return 1
  }
}
