// Renders on a server, hydrates and updates. Prints the text after each step, and what rendered during it.
import { memoByValue, useSelector, useStable } from '@selfsame/react'
import { createStore } from '@selfsame/selectors'
import React, { createElement as h, useEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const act = React.act ?? (await import('react-dom/test-utils')).act
const events = []
console.error = (message) => events.push(`error: ${message}`)

const store = createStore({ names: ['Ann'], visits: 0 })
const Tags = memoByValue(({ tags }) => {
  events.push('Tags')
  return h('i', null, tags.join())
})
function App({ suffix }) {
  events.push('App')
  const names = useSelector(store, (state) => state.names.map((name) => name + suffix))
  const query = useStable({ count: names.length })
  useEffect(() => void events.push('effect'), [query])
  return h('p', null, names.join(), h(Tags, { tags: ['#'] }))
}

const element = document.createElement('div')
const steps = {}
function step(name, action) {
  act(() => void action())
  steps[name] = [element.textContent, ...events.splice(0)]
}

let root
step('server', () => (element.innerHTML = renderToString(h(App, { suffix: '!' }))))
step('hydrate', () => (root = hydrateRoot(element, h(App, { suffix: '!' }))))
step('unrelated', () => store.update((draft) => void draft.visits++))
step('props', () => root.render(h(App, { suffix: '?' })))
step('change', () => store.update((draft) => void draft.names.push('Bo')))
const nextRequest = renderToString(h(App, { suffix: '?' }))
events.length = 0
step('unmount', () => root.unmount())
console.log(JSON.stringify({ version: React.version, steps, nextRequest }))
// React 18's scheduler leaves a message port open.
process.exit()
