import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { type Server, createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import type { Browser, Page } from 'playwright-core'
import type { Measure } from '../case.ts'
import type { Worker } from '../measure/worker.ts'
import { type Files, type Runtime, engineFlags } from './runtime.ts'

async function serve(files: Files): Promise<Server> {
  const routes = new Map<string | undefined, [type: string, body: string | Buffer]>([
    ['/', ['text/html', '<!doctype html><title>Selfsame benchmarks</title>']],
    ['/worker.js', ['text/javascript', readFileSync(join(files.bundles, 'page-worker.js'))]],
    ['/flights.json', ['application/json', readFileSync(files.flights)]],
  ])
  const server = createServer((request, response) => {
    const route = routes.get(request.url)
    response.writeHead(route ? 200 : 404, {
      'Content-Type': `${route?.[0] ?? 'text/plain'}; charset=utf-8`,
      // Isolation sharpens `performance.now()` from 100 µs to 5 µs.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    })
    response.end(route?.[1])
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

async function launch(measure: Measure): Promise<Browser> {
  const { launchChromium } = await import('@selfsame/test-support/browser')
  return launchChromium('--enable-precise-memory-info', `--js-flags=${engineFlags(measure).join(' ')}`)
}

/** Starts a CPU profile of a page, and gives the way to end and save it. */
async function startProfile(page: Page, folder: string): Promise<() => Promise<void>> {
  const session = await page.context().newCDPSession(page)
  await session.send('Profiler.enable')
  await session.send('Profiler.start')
  const file = join(folder, `Chromium.${Date.now()}.cpuprofile`)
  return async () => {
    const { profile } = await session.send('Profiler.stop')
    mkdirSync(folder, { recursive: true })
    writeFileSync(file, JSON.stringify(profile))
  }
}

export async function startChromium(files: Files): Promise<Runtime> {
  // V8's flags hold for a whole browser, so weighing needs one of its own.
  const timing = await launch('time')
  let weighing: Browser | undefined
  const server = await serve(files)
  return {
    name: 'Chromium',
    version: timing.version(),
    hasPage: true,
    async open(measure) {
      if (measure === 'memory') weighing ??= await launch(measure)
      const browser = measure === 'time' ? timing : weighing!
      // Each page has a context of its own, and so a process of its own.
      const page = await browser.newPage()
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
      const worker = await page.evaluateHandle<Worker>("import('/worker.js').then(({ worker }) => worker)")
      const endProfile = files.profiles ? await startProfile(page, files.profiles) : undefined
      return {
        ask: (request) => worker.evaluate((ask, sent) => ask(sent), request),
        async close() {
          await endProfile?.()
          await page.close()
        },
      }
    },
    async close() {
      await timing.close()
      await weighing?.close()
      server.close()
    },
  }
}
