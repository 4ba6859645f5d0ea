import { type ComponentChild, h } from 'preact'
import { useState } from 'preact/hooks'
import { type Line, linesOf } from '../values/tree.ts'
import { positionAfter, reveal } from './controls.ts'

export function Tree({ roots }: { readonly roots: readonly (readonly [string, unknown])[] }): ComponentChild {
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set())
  const [currentId, setCurrent] = useState<string>()
  const lines = linesOf(roots, open)
  if (!lines.length) return undefined
  const position = Math.max(
    0,
    lines.findIndex((line) => line.id === currentId),
  )

  function toggle({ id, isOpen }: Line): void {
    const next = new Set(open)
    if (isOpen === false) next.add(id)
    else next.delete(id)
    setOpen(next)
    setCurrent(id)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const line = lines[position]
    const { key } = event
    const opens = key === 'ArrowRight' && line.isOpen === false
    const closes = key === 'ArrowLeft' && line.isOpen
    let next = positionAfter(event, position, lines.length)
    if (opens || closes || key === 'Enter' || key === ' ') toggle(line)
    else if (key === 'ArrowRight' && line.isOpen) next = position + 1
    else if (key === 'ArrowLeft' && line.parent) next = lines.findIndex(({ id }) => id === line.parent)
    else if (next === undefined) return
    event.preventDefault()
    if (next === undefined) return
    setCurrent(lines[next].id)
    reveal(event, next)
  }

  const items = lines.map((line, at) =>
    h(
      'div',
      {
        key: line.id,
        id: `line-${at}`,
        role: 'treeitem',
        'aria-level': line.level,
        'aria-expanded': line.isOpen,
        'aria-selected': at === position,
        style: { '--level': line.level },
        onClick: () => toggle(line),
      },
      h('span', { class: 'name' }, line.label),
      ' ',
      h('span', { class: line.type }, line.text),
    ),
  )
  return h(
    'div',
    {
      class: 'scrolls',
      role: 'tree',
      'aria-label': 'State',
      'aria-activedescendant': `line-${position}`,
      tabIndex: 0,
      onKeyDown,
    },
    items,
  )
}
