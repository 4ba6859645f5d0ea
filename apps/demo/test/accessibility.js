import axe from 'axe-core'

/** Everything that axe finds wrong with the page as it is now, at any level of severity. */
export async function violationsOn(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations.map(({ id, nodes }) => ({
    id,
    nodes: nodes.map((node) => node.failureSummary + node.html),
  }))
}
