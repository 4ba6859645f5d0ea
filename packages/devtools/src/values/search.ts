import { type Contents, contentsOf } from './contents.ts'
import { labelAt, textOfLeaf, textOfPath } from './text.ts'

export const MOST_MATCHES = 100
const DEEPEST = 200

/** How many parts are looked at between two chances to stop. */
const STRIDE = 500

interface Level {
  readonly value: unknown
  readonly contents: Contents
  /** The position of the part that is being searched. */
  at: number
}

/**
 * Finds the parts whose key or text contains `text`, in any case, and adds their paths and values to `matches`.
 * It yields often, so that its caller can spread a long search over many frames.
 */
export function* search(
  roots: readonly (readonly [string, unknown])[],
  text: string,
  matches: [string, unknown][],
): Generator<void, void> {
  const wanted = new RegExp(text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i')
  let steps = 0
  for (const [name, root] of roots) {
    const levels: Level[] = []

    function visit(label: string, value: unknown): void {
      const contents = contentsOf(value)
      if (wanted.test(label) || (!contents && wanted.test(searchedTextOf(value)))) {
        const path = levels.map((level) => level.contents.keyAt(level.at))
        matches.push([textOfPath(name, path), value])
      }
      if (contents && levels.length < DEEPEST && !levels.some((level) => level.value === value)) {
        levels.push({ value, contents, at: -1 })
      }
    }

    visit(name, root)
    while (levels.length && matches.length < MOST_MATCHES) {
      const level = levels.at(-1)!
      const { contents } = level
      level.at++
      if (level.at >= contents.size) levels.pop()
      else visit(contents.layout === 'list' ? '' : labelAt(contents, level.at), contents.partAt(level.at))
      if (++steps % STRIDE === 0) yield
    }
    if (matches.length >= MOST_MATCHES) return
  }
}

/** All of a string is searched, and not only what is shown of it. */
function searchedTextOf(leaf: unknown): string {
  return typeof leaf === 'string' || typeof leaf === 'number' ? String(leaf) : textOfLeaf(leaf)
}
