import { launchChromium } from '@selfsame/test-support/browser'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { Explorer } from './explorer.js'
import { serve } from './serve.js'

/**
 * Starts a server and a browser for one test file, and returns the function that opens the app. A test fails
 * if its page logs a warning or an error that `allow` does not match, or asks another server for anything.
 */
export function useApp() {
  let server
  let browser
  beforeAll(async () => {
    server = await serve()
    browser = await launchChromium()
  })
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  return async function open({ search = '', prepare, allow, wait = true, ...options } = {}) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 1200 }, ...options })
    page.setDefaultTimeout(60_000)
    const problems = []
    page.on('pageerror', (error) => problems.push(String(error)))
    page.on('console', (message) => {
      if (['warning', 'error'].includes(message.type()) && !allow?.test(message.text()))
        problems.push(message.text())
    })
    page.on('request', (request) => {
      if (!request.url().startsWith(server.address)) problems.push(`A request for ${request.url()}`)
    })
    onTestFinished(async () => {
      await page.close()
      expect(problems).toEqual([])
    })
    await prepare?.(page)
    await page.goto(server.address + search)
    const app = new Explorer(page)
    return wait ? app.ready() : app
  }
}
