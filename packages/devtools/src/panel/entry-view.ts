import { type ComponentChild, h } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { Caller, Callers } from '../explaining/callers.ts'
import type { Entry } from '../recording/entry.ts'
import { session } from '../recording/session.ts'
import { ChangeList } from './change-list.ts'
import { Tabs, clock } from './controls.ts'
import { StateView } from './state-view.ts'
import { WakeList } from './wake-list.ts'

interface Props {
  readonly entry: Entry
  readonly callers: Callers
}

const TABS = ['Details', 'State after']

export function EntryView({ entry, callers }: Props): ComponentChild {
  const [tab, setTab] = useState(TABS[0])
  return h(
    'div',
    { class: 'column' },
    h(
      'div',
      { class: 'tools' },
      h(Tabs, { label: 'Views of the entry', tabs: TABS, selected: tab, onSelect: setTab }),
      h(
        'span',
        { class: 'quiet' },
        `Entry ${entry.id} at ${clock(entry.at)}, took ${entry.duration.toFixed(1)} ms`,
      ),
    ),
    h(
      'div',
      { class: 'view', role: 'tabpanel', 'aria-label': tab },
      tab === 'Details' ? h(Details, { entry, callers }) : h(StateAfter, { entry }),
    ),
  )
}

function StateAfter({ entry }: { readonly entry: Entry }): ComponentChild {
  const roots = useMemo(() => session.stateAt(entry), [entry, session.sources])
  return h(StateView, { roots, version: entry.id })
}

function Details({ entry, callers }: Props): ComponentChild {
  const changes = Array.from(entry.writes, ([{ name }, write]) =>
    h(ChangeList, { name, changes: write.changes() }),
  )
  return h(
    'div',
    { class: 'details scrolls', tabIndex: 0, role: 'group', 'aria-label': `Entry ${entry.id}` },
    part('Written by', writers(entry, callers)),
    part('Changed', changes.length ? changes : h('p', { class: 'quiet' }, 'A source that is not inspected.')),
    part('Woke', h(WakeList, { entry, callers })),
  )
}

function part(title: string, content: ComponentChild): ComponentChild {
  return h(
    'div',
    { class: 'part', role: 'group', 'aria-label': title },
    h('b', null, title),
    h('div', null, content),
  )
}

/** Each place that wrote, with the calls that led to it. */
function writers(entry: Entry, callers: Callers): ComponentChild {
  const chains = new Map<string, readonly Caller[]>()
  for (const stack of entry.stacks) {
    const chain = callers.writersIn(stack)
    if (chain?.length && !chains.has(chain[0].address)) chains.set(chain[0].address, chain)
  }
  return Array.from(chains.values(), ([writer, ...outer]) => {
    if (!outer.length) return h('p', null, call(writer))
    return h(
      'details',
      null,
      h('summary', null, call(writer)),
      outer.map((caller) => h('p', { class: 'nested' }, call(caller))),
    )
  })
}

function call({ name, place, address }: Caller): ComponentChild {
  return [h('code', { class: 'name' }, name), ' ', h('span', { class: 'quiet', title: address }, place)]
}
