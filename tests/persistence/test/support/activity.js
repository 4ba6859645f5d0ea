// Runs in the page: the effect of docs/persist.md, in a tree that React hides and shows.
import { persist } from '@selfsame/persist'
import { createStore } from '@selfsame/selectors'
import { Activity, StrictMode, createElement, useEffect } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

export const store = createStore([])
export const effects = []

function Saver() {
  useEffect(() => {
    const { stop } = persist(store, { key: 'list', storage: () => localStorage })
    effects.push('start')
    return () => void [stop(), effects.push('stop')]
  }, [])
  return null
}

let root

export function show(mode) {
  root ??= createRoot(document.body.appendChild(document.createElement('div')))
  flushSync(() =>
    root.render(createElement(StrictMode, null, createElement(Activity, { mode }, createElement(Saver)))),
  )
}
