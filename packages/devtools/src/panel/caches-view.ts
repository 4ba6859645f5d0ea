import { type ComponentChild, h } from 'preact'
import { type Explanation, type Miss, explainMiss } from '../explaining/misses.ts'
import { session } from '../recording/session.ts'
import type { CacheSource } from '../sources/cache.ts'
import { count, preview } from '../values/text.ts'
import { ChangeList } from './change-list.ts'
import { clock } from './controls.ts'

const MOST_LINES = 5

/** A miss never changes, and the view library skips a node that it has drawn before. */
const drawn = new WeakMap<Miss, ComponentChild>()

export function CachesView(): ComponentChild {
  const caches = session.sources.filter((source) => source.kind === 'cache')
  if (!caches.length) return h('p', { class: 'empty' }, 'No memoised function is inspected.')
  return h(
    'div',
    { class: 'caches scrolls', tabIndex: 0, role: 'group', 'aria-label': 'Memoised functions' },
    caches.map(cache),
  )
}

function cache(source: CacheSource): ComponentChild {
  const counts = source
    .counts()
    .map(([label, number]) => h('div', null, h('dt', null, label), h('dd', null, count(number))))
  const misses = source.misses.map((miss) => {
    if (!drawn.has(miss)) drawn.set(miss, missItem(miss, explainMiss(miss)))
    return drawn.get(miss)
  })
  return h(
    'div',
    { key: source.name, role: 'group', 'aria-label': source.name },
    h('div', { class: 'counts' }, h('code', { class: 'name' }, source.name), h('dl', null, counts)),
    misses.length
      ? h('ol', { 'aria-label': 'Misses' }, misses.reverse())
      : h('p', { class: 'quiet' }, 'No miss has been recorded.'),
  )
}

function missItem({ id, at, cause }: Miss, { reason, differences }: Explanation): ComponentChild {
  const lists = differences.map(([name, changes]) => h(ChangeList, { name, changes, most: MOST_LINES }))
  const key = 'key' in cause && !lists.length && h('code', null, preview(cause.key))
  return h(
    'li',
    { key: id, class: 'part' },
    h('span', { class: 'quiet' }, clock(at)),
    h('div', null, h('p', null, reason), key, lists),
  )
}
