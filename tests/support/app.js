import { existsSync } from 'node:fs'
import { join } from 'node:path'
import axe from 'axe-core'
import { preview } from 'vite'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from './browser.js'

/** Serves the build of the Vite app in `root`, under a sub-path of a free loopback port. */
export async function serve(root, options) {
  const outDir = options?.build?.outDir ?? join(root, 'dist')
  if (!existsSync(join(outDir, 'index.html')))
    throw new Error(`${root} is not built. Run its build script first.`)
  const where = { base: '/under/here/', preview: { host: '127.0.0.1', port: 0 } }
  const server = await preview({ root, logLevel: 'silent', ...where, ...options })
  return { address: server.resolvedUrls.local[0], close: () => server.close() }
}

/**
 * Starts a server and a browser for one test file. It returns the function that makes a fresh browser profile, which
 * in turn returns the function that opens the app in a new tab of it. A test fails if a tab logs a warning or an
 * error, or asks another server for anything.
 */
export function useProfiles(startServer) {
  let server
  let browser
  beforeAll(async () => {
    server = await startServer()
    browser = await launchChromium()
  })
  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  return async function newProfile(options) {
    const context = await browser.newContext({ viewport: { width: 1200, height: 760 }, ...options })
    context.setDefaultTimeout(60_000)
    const problems = []
    context.on('weberror', (event) => problems.push(String(event.error())))
    context.on('console', (message) => {
      if (['warning', 'error'].includes(message.type())) problems.push(message.text())
    })
    context.on('request', (request) => {
      if (!request.url().startsWith(server.address)) problems.push(`A request for ${request.url()}`)
    })
    onTestFinished(async () => {
      await context.close()
      expect(problems).toEqual([])
    })
    return async function openTab(prepare) {
      const page = await context.newPage()
      await prepare?.(page)
      await page.goto(server.address)
      return page
    }
  }
}

/** The middle of an element, on the page. */
export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

/**
 * Drags an item of a SortableJS list over `target`, and lets go once `isInPlace` holds. SortableJS moves the item
 * while the pointer hovers, at moments of its own choosing, so the pointer keeps moving until then.
 */
export async function dragUntil(item, target, isInPlace) {
  const { mouse } = item.page()
  const from = await middleOf(item)
  const to = await middleOf(target)
  await mouse.move(from.x, from.y)
  await mouse.down()
  await mouse.move(from.x + 8, from.y)
  let nudge = 1
  async function hover() {
    nudge = -nudge
    await mouse.move(to.x + nudge, to.y)
    return isInPlace()
  }
  await expect.poll(hover).toBe(true)
  await mouse.up()
}

/** Everything that axe finds wrong with the page as it is now, at any level of severity. */
export async function violationsOn(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations.map(({ id, nodes }) => ({
    id,
    nodes: nodes.map((node) => node.failureSummary + node.html),
  }))
}
