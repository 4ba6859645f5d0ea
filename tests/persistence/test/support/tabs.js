import { servePage } from './site.js'

/* global app */

export const EMPTY = { store: { token: null, fields: {}, log: [] }, rows: [] }

export const start = (page, storage, options) =>
  page.evaluate((args) => app.start(...args), [storage, options])

export async function reload(page, storage, options) {
  await page.reload()
  await start(page, storage, options)
}

/** With its timers stopped, a page saves only when it is flushed or goes. */
export const stopTimers = (page) => page.evaluate(() => void (globalThis.setTimeout = () => 0))

/** Gives the function that opens a tab of tab.js, and starts it if it is given a storage. */
export function serveTabs() {
  const site = servePage('tab.js')
  return async (storage, options) => {
    const page = await site.open()
    if (storage) await start(page, storage, options)
    return page
  }
}
