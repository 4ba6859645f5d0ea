import type { SideName } from '../side.ts'

export type Part = 'rows' | 'charts'

export interface Render {
  readonly side: SideName
  readonly part: Part
}

let log: Render[] | undefined

/** Starts a log of renders, and clears the highlights that the last one left. */
export function startLog(): void {
  log = []
  for (const element of document.querySelectorAll('[data-rendered]')) element.removeAttribute('data-rendered')
}

export function endLog(): readonly Render[] {
  const renders = log ?? []
  log = undefined
  return renders
}

/** Called by a component each time it has rendered. Between actions, as when scrolling, nothing is logged. */
export function logRender(part: Part, element: Element | null): void {
  const box = element?.closest('tr, figure')
  const side = box?.closest<HTMLElement>('[data-side]')?.dataset.side
  if (!log || !box || !side) return
  log.push({ side: side as SideName, part })
  box.setAttribute('data-rendered', '')
}
