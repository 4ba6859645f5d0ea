import { type ComponentChild, h } from 'preact'
import type { Change, Changes } from '../explaining/changes.ts'
import { countOf, preview, textOfPath } from '../values/text.ts'

interface Props {
  /** What the paths start from. */
  readonly name: string
  readonly changes: Changes
  readonly most?: number
}

export function ChangeList({ name, changes, most }: Props): ComponentChild {
  const shown = changes.first.slice(0, most)
  const items = shown.map((change) =>
    h('li', null, h('code', null, textOfPath(name, change.path)), ' ', outcome(name, change)),
  )
  const rest = changes.count - shown.length
  if (rest > 0) items.push(h('li', null, quiet(`And ${countOf(rest, 'more change')}`)))
  if (!items.length)
    items.push(
      h(
        'li',
        null,
        h('code', null, name),
        ' ',
        quiet('is equal to what it was, but a new reference or in a new order'),
      ),
    )
  return h('ul', { class: 'changes' }, items)
}

function outcome(name: string, { op, from, before, after }: Change): ComponentChild {
  if (op === 'reorder') return quiet('reordered')
  if (op === 'move') return [quiet('moved from '), h('code', null, textOfPath(name, from!))]
  const old = preview(before)
  const next = preview(after)
  if (op === 'remove') return [quiet('removed '), h('del', null, old)]
  if (op !== 'replace') return [quiet(op === 'add' ? 'added ' : 'edited in place '), h('ins', null, next)]
  const isLookalike = old === next && Object(after) === after
  return [
    h('del', null, old),
    ' → ',
    h('ins', null, next),
    isLookalike && quiet(' looks the same, but is another object'),
  ]
}

function quiet(text: string): ComponentChild {
  return h('span', { class: 'quiet' }, text)
}
