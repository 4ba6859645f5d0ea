import { type ComponentChild, h } from 'preact'
import { addTo } from '@selfsame/core/internal/parts'
import type { Callers } from '../explaining/callers.ts'
import { type Changes, changesBetween } from '../explaining/changes.ts'
import type { Entry, Wake } from '../recording/entry.ts'
import { count, countOf } from '../values/text.ts'
import { ChangeList } from './change-list.ts'

const KINDS = { component: 'Component', derived: 'Derived value', listener: 'Listener' }

/** How many values are shown under one name, as for the rows of a list, and how many changes in each. */
const MOST_VALUES = 3
const MOST_LINES = 5

const compared = new WeakMap<Wake, Changes>()

export function WakeList({
  entry,
  callers,
}: {
  readonly entry: Entry
  readonly callers: Callers
}): ComponentChild {
  const items: ComponentChild[] = []
  for (const kind of Object.keys(KINDS) as Wake['kind'][]) {
    const wakes = entry.wakes.filter((wake) => wake.kind === kind)
    const byName = new Map<string, Wake[]>()
    for (const wake of wakes) {
      const { name } = wake
      addTo(byName, typeof name === 'string' ? name : (callers.componentIn(name.stack) ?? '…'), wake)
    }
    for (const [name, namesakes] of byName) items.push(item(name, namesakes))
    const unlisted = entry.wakeCounts[kind] - wakes.length
    if (unlisted)
      items.push(h('li', { class: 'quiet' }, `And ${countOf(unlisted, `more ${KINDS[kind].toLowerCase()}`)}`))
  }
  return [
    items.length ? h('ul', { class: 'wakes' }, items) : h('p', null, 'Nothing.'),
    h('p', { class: 'quiet' }, `${countOf(entry.idleRuns, 'selector')} ran for nothing.`),
  ]
}

function item(name: string, wakes: readonly Wake[]): ComponentChild {
  const [{ kind }] = wakes
  const times = wakes.length > 1 ? ` × ${count(wakes.length)}` : ''
  const note = wakes.some((wake) => wake.isShared) ? ', once for several writes' : ''
  return h(
    'li',
    { 'data-kind': kind },
    h('span', { class: `badge ${kind}` }, KINDS[kind]),
    ' ',
    h('code', { class: 'name' }, name),
    h('span', { class: 'quiet' }, times + note),
    h('div', { class: 'nested' }, distinct(wakes).slice(0, MOST_VALUES).map(changesOf)),
  )
}

/** Readers of one value all saw the same change. */
function distinct(wakes: readonly Wake[]): Wake[] {
  const isSame = (one: Wake, other: Wake): boolean =>
    Object.is(one.values?.[0], other.values?.[0]) && Object.is(one.values?.[1], other.values?.[1])
  return wakes.filter((wake) => wakes.find((other) => isSame(wake, other)) === wake)
}

function changesOf(wake: Wake): ComponentChild {
  if (!wake.values) return undefined
  const changes = compared.get(wake) ?? changesBetween(...wake.values)
  compared.set(wake, changes)
  return h(ChangeList, { name: 'value', changes, most: MOST_LINES })
}
