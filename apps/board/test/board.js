import { join } from 'node:path'
import { dragUntil, serve, useProfiles } from '@selfsame/test-support/app'

/** Returns the function that makes a browser profile. That gives the function that opens the board in a tab. */
export function useBoard() {
  const newProfile = useProfiles(() => serve(join(import.meta.dirname, '..')))
  return async (options) => {
    const openTab = await newProfile(options)
    return async (prepare) => new Board(await openTab(prepare))
  }
}

export const WELCOME = 'Write the welcome page'
export const PICKER = 'Fix the date picker'
export const THEME = 'Draw the dark theme'
export const SAMPLE = [[WELCOME, PICKER], [THEME], []]

/** The board, as its user sees it. */
class Board {
  constructor(page) {
    this.page = page
  }

  button = (name) => this.page.getByRole('button', { name })
  field = (name) => this.page.getByRole('region', { name: 'Card' }).getByLabel(name)
  card = (title) => this.page.locator('li:not(.sortable-fallback) > .card', { hasText: title })
  list = (column) => this.page.getByRole('region', { name: column }).locator('ul')

  /** The titles in each column. */
  titles = () =>
    this.page.$$eval('.column', (columns) =>
      columns.map((column) =>
        Array.from(
          column.querySelectorAll('li:not(.sortable-fallback) strong'),
          (title) => title.textContent,
        ),
      ),
    )

  checklist = () =>
    this.page.$$eval('fieldset li:not(.sortable-fallback)', (items) =>
      items.map((item) => `${item.children[1].checked ? '+' : '-'} ${item.children[2].value}`),
    )

  async signIn(user) {
    await this.button(`Continue as ${user}`).click()
    await this.list('Done').waitFor()
    return this
  }

  async add(column, title) {
    await this.page.getByLabel(`Add a card to ${column}`).fill(title)
    await this.page.keyboard.press('Enter')
  }

  /** Drags a card over `target`, and drops it at a position in the column of this number. */
  drag(title, target, column, position) {
    return dragUntil(this.card(title), target, async () => (await this.titles())[column][position] === title)
  }
}
