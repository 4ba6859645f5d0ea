import { stripVTControlCharacters } from 'node:util'

// After turbo's prefix: Vitest's "Tests  1 failed | 9 passed (10)", or Playwright's "9 passed (3s)".
const CLOSING_LINE = /^(\S+):test:\s+(?:Tests\s+)?(\d+ (?:passed|failed|skipped)(?: [|(].*)?)$/gm

/**
 * Each test runner's closing line in turbo's output, and then their sum.
 * @param {string} output
 */
export function closingLines(output) {
  const found = [...stripVTControlCharacters(output).matchAll(CLOSING_LINE)]
  const counts = found.map((line) => line[2]).join('\n')
  /** @param {string} outcome */
  const total = (outcome) =>
    [...counts.matchAll(new RegExp(`(\\d+) ${outcome}`, 'g'))].reduce((sum, [, n]) => sum + Number(n), 0)
  return [
    ...found.map(([, workspace, result]) => `${workspace.padEnd(26)}${result}`),
    `${total('passed')} passed, ${total('failed')} failed, ${total('skipped')} skipped`,
  ]
}
