import { type Contents, contentsOf } from './contents.ts'
import { count, labelAt, preview, textOfLeaf } from './text.ts'

/** One line of the tree. */
export interface Line {
  /** Made from its path, so that it stays open while the state changes. */
  readonly id: string
  readonly parent: string | undefined
  readonly level: number
  readonly label: string
  readonly text: string
  /** The `typeof` of its value, for its colour. */
  readonly type: string
  /** `undefined` if there is nothing beneath it. */
  readonly isOpen: boolean | undefined
}

/** No line has more than this many directly beneath it. More parts than that are grouped into ranges. */
const WIDEST = 100

/** The lines that show. Nothing beneath a closed line is read. */
export function linesOf(roots: readonly (readonly [string, unknown])[], open: ReadonlySet<string>): Line[] {
  const lines: Line[] = []
  const ids = new Set<string>()

  function add(parent: Line | undefined, label: string, text: string, type: string, canOpen: boolean): Line {
    let id = `${parent?.id ?? ''}/${JSON.stringify(label)}`
    // Two keys of a map may look the same.
    if (ids.has(id)) id += lines.length
    ids.add(id)
    const isOpen = canOpen ? open.has(id) : undefined
    const line = { id, parent: parent?.id, level: (parent?.level ?? 0) + 1, label, text, type, isOpen }
    lines.push(line)
    return line
  }

  function addValue(parent: Line | undefined, label: string, value: unknown): void {
    const contents = contentsOf(value)
    const line = add(
      parent,
      label,
      contents ? preview(value) : textOfLeaf(value),
      typeof value,
      !!contents?.size,
    )
    if (line.isOpen) addParts(line, contents!, 0, contents!.size)
  }

  function addParts(parent: Line, contents: Contents, start: number, end: number): void {
    let step = 1
    while (step * WIDEST < end - start) step *= WIDEST
    for (let at = start; at < end; at += step) {
      if (step === 1) {
        addValue(parent, labelAt(contents, at), contents.partAt(at))
        continue
      }
      const last = Math.min(at + step, end) - 1
      const keys = contents.layout === 'list' ? '' : `${labelAt(contents, at)} … ${labelAt(contents, last)}`
      const range = add(parent, `[${count(at)} … ${count(last)}]`, keys, 'range', true)
      if (range.isOpen) addParts(range, contents, at, last + 1)
    }
  }

  for (const [name, value] of roots) addValue(undefined, name, value)
  return lines
}
