export const FRAMEWORKS = ['React', 'Vue']
export const SIDES = ['reference', 'value']

/** The page, in the terms that the tests use. */
export class Explorer {
  constructor(page) {
    this.page = page
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true })
  }

  /** A pane of either side, whether or not that side is showing. */
  pane(framework, side = 'value') {
    return this.page.locator(`[data-side=${side}] section[aria-label=${framework}]`)
  }

  /** Reads the same thing from all four panes. */
  fromEveryPane(read) {
    return Promise.all(
      SIDES.flatMap((side) => FRAMEWORKS.map((framework) => read(this.pane(framework, side)))),
    )
  }

  counts() {
    return this.fromEveryPane((pane) => pane.locator('header b').textContent())
  }

  /** Waits for the rows, and for the first report from the cache. */
  async ready() {
    for (const side of SIDES) {
      for (const framework of FRAMEWORKS) {
        await this.pane(framework, side).locator('tbody tr, .empty').first().waitFor({ state: 'attached' })
      }
    }
    await this.page.locator('.cache li').first().waitFor()
    return this
  }

  /** Performs one action, and returns what the board says it cost. */
  async act(action) {
    const number = this.page.locator('.scoreboard caption span')
    const before = Number((await number.textContent()).split(' ')[1])
    await action()
    await number.filter({ hasText: new RegExp(`^Action ${before + 1}$`) }).waitFor()
    const read = async (side) => {
      const [computations, rows, charts] = await this.page.locator(`.scoreboard .${side} b`).allTextContents()
      return { computations: Number(computations), rows: Number(rows), charts: Number(charts) }
    }
    return { reference: await read('reference'), value: await read('value') }
  }

  /** The milliseconds that the board shows for the last action. */
  async milliseconds() {
    const texts = await this.page.locator('.scoreboard td:last-child b').allTextContents()
    const [reference, value] = texts.map((text) => Number(text.replaceAll(',', '')))
    return { reference, value }
  }

  /** The side that ran first in the last action. */
  async first() {
    return (await this.page.locator('.scoreboard caption small').textContent()).match(/By (\w+)/)[1]
  }

  /** For timing only. A visitor does not press at once, and what one press leaves to do is not the next one's cost. */
  pause() {
    return this.page.waitForTimeout(300)
  }

  async loadLarge() {
    await this.button('Load 200,000 flights').click()
    await this.page.getByRole('progressbar').waitFor()
    await this.page.getByRole('progressbar').waitFor({ state: 'detached' })
  }

  press(name) {
    return this.act(() => this.button(name).click())
  }

  toggle(framework, code) {
    return this.act(() => this.pane(framework).getByRole('button', { name: code }).click())
  }

  choose(framework, label, option) {
    return this.act(() => this.pane(framework).getByLabel(label, { exact: true }).selectOption(option))
  }

  /** Moves a slider's thumb to the stop at a position. */
  slide(framework, name, position) {
    return this.act(() => this.pane(framework).getByRole('slider', { name }).fill(String(position)))
  }

  async rename(code, name) {
    await this.page.getByLabel('Airport to rename').selectOption(code)
    await this.page.getByLabel('New name').fill(name)
    return this.press('Rename')
  }

  show(side) {
    return this.page.getByRole('radio', { name: `By ${side}` }).check()
  }

  /** Switches to a side and reads its cache panel. */
  async cache(side = 'value') {
    await this.show(side)
    const panel = this.page.locator(`.cache.${side}`)
    await panel.waitFor()
    const [hits, misses, evictions, milliseconds] = (await panel.locator('dd').allTextContents()).map(
      (text) => Number(text.replaceAll(',', '')),
    )
    const reason = await panel.locator('.reason').textContent()
    return {
      hits,
      misses,
      evictions,
      milliseconds,
      reason,
      keys: await panel.locator('li').allTextContents(),
    }
  }
}

/** The rows that a pane has in the document. */
export function rowsIn(pane) {
  return pane.locator('tbody tr').evaluateAll((rows) =>
    rows.map((row) => {
      const texts = (selector) => [...row.querySelectorAll(selector)].map((element) => element.textContent)
      const [time, origin, destination] = texts('b')
      const [, from, to] = texts('small')
      const [distance, delay] = texts('td').slice(3)
      const rendered = row.hasAttribute('data-rendered')
      return { time, origin, destination, from, to, distance, delay, rendered }
    }),
  )
}
