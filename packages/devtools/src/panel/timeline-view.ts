import { type ComponentChild, h } from 'preact'
import { useState } from 'preact/hooks'
import type { Callers } from '../explaining/callers.ts'
import type { Entry } from '../recording/entry.ts'
import { session } from '../recording/session.ts'
import { count, textOfPath } from '../values/text.ts'
import { SearchBox, positionAfter, reveal } from './controls.ts'
import { EntryView } from './entry-view.ts'

/** The entries, the latest first, beside the one that is chosen. Until one is, that is the latest. */
export function TimelineView({ callers }: { readonly callers: Callers }): ComponentChild {
  const [filter, setFilter] = useState('')
  const [chosenId, choose] = useState<number>()
  const rows = session.timeline.entries
    .filter((entry) => !entry.isPause)
    .reverse()
    .map((entry) => ({ entry, what: summaryOf(entry), who: writerOf(entry, callers) }))
    .filter(({ what, who }) => `${what} ${who}`.toLowerCase().includes(filter.toLowerCase()))
  const position = Math.max(
    0,
    rows.findIndex(({ entry }) => entry.id === chosenId),
  )
  const shown = rows.at(position)?.entry

  function onKeyDown(event: KeyboardEvent): void {
    const next = positionAfter(event, position, rows.length)
    if (next === undefined) return
    choose(event.key === 'Home' ? undefined : rows[next].entry.id)
    reveal(event, next)
  }

  const options = rows.map(({ entry, what, who }) =>
    h(
      'div',
      {
        key: entry.id,
        id: `entry-${entry.id}`,
        role: 'option',
        'aria-selected': entry === shown,
        onClick: () => choose(entry.id),
      },
      h('span', { class: 'quiet' }, entry.id),
      h('code', null, what),
      h('span', null, who),
      h('span', { class: 'quiet' }, `${entry.duration.toFixed(1)} ms`),
    ),
  )
  const listProps = {
    class: 'entries scrolls',
    role: 'listbox',
    'aria-label': 'Entries',
    tabIndex: 0,
    onKeyDown,
  } as const
  return h(
    'div',
    { class: 'timeline' },
    h(
      'div',
      { class: 'column' },
      h(
        'div',
        { class: 'tools' },
        h(SearchBox, { label: 'Filter by path or function', text: filter, onText: setFilter }),
      ),
      shown
        ? h('div', { ...listProps, 'aria-activedescendant': `entry-${shown.id}` }, options)
        : h(
            'p',
            { class: 'empty' },
            filter ? 'No entry matches.' : 'No writes yet. Use the page, and they appear here.',
          ),
    ),
    shown && h(EntryView, { entry: shown, callers }),
  )
}

/** For each source, the first place that changed, and how many more did. */
function summaryOf(entry: Entry): string {
  const texts = Array.from(entry.writes, ([source, write]) => {
    const changes = write.changes()
    const more = changes.count > 1 ? ` +${count(changes.count - 1)}` : ''
    return textOfPath(source.name, changes.first[0]?.path ?? []) + more
  })
  // With no write, the entry is there for an inspected derived value, and those come first.
  return texts.join(', ') || (entry.wakes[0].name as string)
}

/** The writer is often a helper that every action uses, so its caller is named too. */
function writerOf(entry: Entry, callers: Callers): string {
  const names = callers.writersIn(Array.from(entry.stacks)[0])?.map(({ name }) => name) ?? ['…']
  return Array.from(new Set(names)).slice(0, 2).join(' ← ')
}
