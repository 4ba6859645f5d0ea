// The demo's production build, whose names and lines all come from its source maps.
import { expect, test } from 'vitest'
import { Explorer } from '../../../apps/demo/test/explorer.js'
import { serve } from '../../../apps/demo/test/serve.js'
import { expectAccessible } from './support/axe.js'
import { Panel } from './support/panel.js'
import { expectTexts, usePages } from './support/session.js'

const open = usePages(serve)

test("the demo's button loads the panel, which explains a rename and a new query", async () => {
  const page = await open()
  const app = await new Explorer(page).ready()
  const panel = new Panel(page)
  const countFetched = () =>
    page.evaluate(
      () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('/devtools-')).length,
    )
  expect(await countFetched()).toBe(0)
  await app.button('Open the devtools').click()
  await panel.root.waitFor()
  expect(await countFetched()).toBe(1)

  await app.press('Rename')
  await expectTexts(panel.writers).toEqual([expect.stringMatching(/^rename state\.ts:\d+$/)])
  await expectTexts(panel.changes).toEqual([expect.stringMatching(/^airports\.ORD\.name ".+" → ".+"$/)])
  await expectTexts(panel.woken('component')).toEqual(['Row'])
  await expectAccessible(page)

  await app.press('Show late flights')
  await panel.show('Caches')
  await expectTexts(panel.part('viewOf').locator('.changes')).toEqual([
    expect.stringMatching(/^key\.delay\[0\] .+ → \d+$/),
  ])

  await app.button('Close the devtools').click()
  await panel.root.waitFor({ state: 'detached' })
})
