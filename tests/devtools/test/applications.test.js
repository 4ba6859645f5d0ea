// The two small applications, on their development servers, where they load the devtools themselves.
import { join } from 'node:path'
import { dragUntil, middleOf } from '@selfsame/test-support/app'
import { describe, expect, test } from 'vitest'
import { expectAccessible } from './support/axe.js'
import { Panel } from './support/panel.js'
import { WORKSPACE, serveSource } from './support/serve.js'
import { expectTexts, usePages } from './support/session.js'

const useApplication = (name) => usePages(() => serveSource(join(WORKSPACE, '../../apps', name)))

describe('the diagram editor', () => {
  const open = useApplication('diagram')

  test('after a drag, the panel names the function that wrote, the changed path and the one woken component', async () => {
    const page = await open()
    const panel = await new Panel(page).open()
    const box = page.locator('.react-flow__node').first()
    await box.hover()
    const { x, y } = await middleOf(box)
    await page.mouse.down()
    await page.mouse.move(x + 60, y + 40, { steps: 4 })
    await page.mouse.up()

    // The drop only says that the drag has ended.
    await expectTexts(panel.changes).toEqual(['diagram.nodes[0].dragging true → false'])
    await panel.entries.filter({ hasText: 'position' }).first().click()
    await expectTexts(panel.changes).toContainEqual(
      expect.stringMatching(/^diagram\.nodes\[0\]\.position\.x [\d.-]+ → /),
    )
    await expectTexts(panel.writers).toEqual([expect.stringMatching(/^step actions\.ts:\d+$/)])
    await expectTexts(panel.root.getByRole('option', { selected: true })).toEqual([
      expect.stringContaining('step ← changeNodes'),
    ])
    await expectTexts(panel.woken('component')).toEqual(['Canvas'])
    await expectAccessible(page)
  })
})

describe('the task board', () => {
  const open = useApplication('board')

  test('after a drag, the panel names the function that wrote, the changed path and the one woken component', async () => {
    const page = await open()
    const panel = await new Panel(page).open()
    await page.getByRole('button', { name: 'Continue as Ann' }).click()
    const titles = page.locator('.column').first().locator('li:not(.sortable-fallback) strong')
    const second = await titles.nth(1).textContent()
    await dragUntil(
      titles.nth(1),
      titles.first(),
      async () => (await titles.first().textContent()) === second,
    )

    await expectTexts(panel.changes).toContainEqual(
      expect.stringMatching(/^board\.columns\[0\]\.cards\[\d\] (added|moved)/),
    )
    await expectTexts(panel.woken('component')).toEqual(['TaskBoard'])
    // vuedraggable edits the list itself.
    await expectTexts(panel.writers).toEqual([
      expect.stringMatching(/^updatePosition \w*draggable.*\.js:\d+$/),
    ])
    await expectAccessible(page)

    await page.getByLabel('Add a card to Done').fill('Celebrate')
    await page.keyboard.press('Enter')
    await expectTexts(panel.writers).toEqual([expect.stringMatching(/^addCard BoardColumn\.vue:\d+$/)])
  })
})
