import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { launchChromium } from '@selfsame/test-support/browser'
import { build } from 'rolldown'
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest'

/** Serves a page that runs this script of the folder. Each test of the file has storage of its own. */
export function servePage(script) {
  let server, browser, context

  beforeAll(async () => {
    const { output } = await build({
      input: join(import.meta.dirname, script),
      transform: { define: { 'process.env.NODE_ENV': '"production"' } },
      logLevel: 'silent',
      write: false,
    })
    server = createServer((request, response) => {
      const isScript = request.url === '/page.js'
      response.writeHead(200, { 'Content-Type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8` })
      response.end(
        isScript ? output[0].code : '<!doctype html><body><script type="module" src="/page.js"></script>',
      )
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    browser = await launchChromium()
  }, 120_000)

  afterAll(async () => {
    await browser?.close()
    server?.close()
  }, 60_000)

  beforeEach(async () => void (context = await browser.newContext()))
  afterEach(() => context.close())

  return {
    async open() {
      const page = await context.newPage()
      await page.goto(`http://127.0.0.1:${server.address().port}/`)
      return page
    },
  }
}

export const expectSoon = (page, read, argument) =>
  expect.poll(() => page.evaluate(read, argument), { timeout: 20_000 })
