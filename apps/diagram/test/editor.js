import { join } from 'node:path'
import { middleOf, serve, useProfiles } from '@selfsame/test-support/app'

/** Returns the function that makes a browser profile. That gives the function that opens the editor in a tab. */
export function useEditor() {
  const newProfile = useProfiles(() => serve(join(import.meta.dirname, '..')))
  return async (options) => {
    const openTab = await newProfile(options)
    return async (prepare) => new Editor(await openTab(prepare)).ready()
  }
}

/** The editor, as its user sees it. */
class Editor {
  constructor(page) {
    this.page = page
  }

  async ready() {
    await this.page.locator('.react-flow__node').first().waitFor()
    return this
  }

  button = (name) => this.page.getByRole('button', { name, exact: true })
  box = (name) => this.page.locator('.react-flow__node', { hasText: name })
  names = () => this.page.locator('.react-flow__node').allTextContents()
  arrows = () => this.page.locator('.react-flow__edge').count()
  /** What the buttons for undo and redo offer. */
  steps = () => this.page.locator('.history button:enabled').allTextContents()
  deleteSelection = () => this.page.keyboard.press('Delete')
  /** Where a box is in the diagram, whatever the zoom. */
  placeOf = (name) => this.box(name).evaluate((box) => box.style.transform)

  async press(locator) {
    await locator.hover()
    await this.page.mouse.down()
    return middleOf(locator)
  }

  async drag(name, right, down) {
    const { x, y } = await this.press(this.box(name))
    await this.page.mouse.move(x + right, y + down, { steps: 5 })
    await this.page.mouse.up()
  }

  async connect(from, to) {
    const { x, y } = await middleOf(this.box(to).locator('.target'))
    await this.press(this.box(from).locator('.source'))
    await this.page.mouse.move(x, y, { steps: 3 })
    await this.page.mouse.up()
  }

  async rename(name, next) {
    await this.box(name).dblclick()
    await this.page.getByLabel('Name').pressSequentially(next)
    await this.page.keyboard.press('Enter')
  }

  clickCanvas() {
    return this.page.mouse.click(900, 650)
  }
}
