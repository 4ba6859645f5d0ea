import type { Results } from '../results.ts'

const START = '<!-- figures: start -->'
const END = '<!-- figures: end -->'

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

/** Where some results were measured, and with which versions of the peers. */
export function settingOf(all: readonly Results[]): string {
  const distinct = (texts: string[], separator: string): string => [...new Set(texts)].join(separator)
  const runtimes = all.map(({ runtime, version }) => `${runtime.split(' ')[0]} ${version}`)
  const hardware = all.map((results) => results.hardware)
  const peers = all.flatMap(({ packages }) => Object.entries(packages).map((entry) => entry.join(' ')))
  return `Measured with ${distinct(runtimes, ' and ')}, on ${distinct(hardware, '; ')}. Peers: ${distinct(peers, ', ')}.`
}

/** `page` with `figures` in place of whatever was between its markers. */
export function withFigures(page: string, figures: string): string {
  const start = page.indexOf(START)
  const end = page.indexOf(END, start)
  if (start < 0 || end < 0) throw new Error(`The page needs ${START} and, after it, ${END}.`)
  return `${page.slice(0, start)}${START}\n\n${figures}\n\n${page.slice(end)}`
}
