/** The panel, in the terms that the tests use. */
export class Panel {
  constructor(page) {
    this.page = page
    this.root = page.locator('selfsame-devtools .panel')
    this.entries = this.root.getByRole('option')
    this.lines = this.root.getByRole('treeitem')
  }

  async open() {
    await this.page.getByRole('button', { name: 'Selfsame devtools' }).click()
    await this.root.waitFor()
    return this
  }

  press(name) {
    return this.root.getByRole('button', { name, exact: true }).click()
  }

  show(name) {
    return this.root.getByRole('tab', { name, exact: true }).click()
  }

  /** A part of the chosen entry's details, or a memoised function. */
  part(name) {
    return this.root.getByRole('group', { name, exact: true })
  }

  get writers() {
    return this.part('Written by').locator('summary, :scope > div > p')
  }

  get changes() {
    return this.part('Changed').getByRole('listitem')
  }

  wakes(kind) {
    return this.root.locator(`[data-kind=${kind}]`)
  }

  /** The names of what the chosen entry woke. */
  woken(kind) {
    return this.wakes(kind).locator('> .name')
  }

  /** Clicks these lines of the tree in turn, by their labels. */
  async expand(...labels) {
    for (const label of labels)
      await this.lines.locator('.name').getByText(label, { exact: true }).first().click()
  }

  search(text) {
    return this.root.getByRole('searchbox', { name: 'Search keys and values' }).fill(text)
  }
}
