import axe from 'axe-core'
import { expect } from 'vitest'

/** Checks the panel as it is now, in both colour schemes, at every level of severity. */
export async function expectAccessible(page) {
  if (await page.evaluate(() => !globalThis.axe)) await page.evaluate(axe.source)
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme })
    const { violations, passes } = await page.evaluate(() => globalThis.axe.run('selfsame-devtools'))
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.failureSummary} ${node.html}`),
    )
    expect(found).toEqual([])
    expect(passes.map(({ id }) => id)).toContain('color-contrast')
  }
}
