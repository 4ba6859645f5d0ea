// The recipes of docs/persist.md, for the server and the page alike.
import { persist } from '@selfsame/persist'
import { useSelector } from '@selfsame/react'
import { createStore } from '@selfsame/selectors'
import { useSelector as useVueSelector } from '@selfsame/vue'
import { StrictMode, createElement, useEffect, useState } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { createSSRApp, h, onMounted, onUnmounted } from 'vue'

const start = (store) => persist(store, { key: 'settings', storage: localStorage })

/** With `isEarly`, each persists before its first render, which is the mistake that the recipe avoids. */
function storeFor(isEarly) {
  const store = createStore({ theme: 'light' })
  if (isEarly) start(store)
  return store
}

function Theme({ isEarly }) {
  const [store] = useState(() => storeFor(isEarly))
  useEffect(() => start(store).stop, [store])
  return createElement(
    'p',
    null,
    useSelector(store, (state) => state.theme),
  )
}

export const reactApp = (isEarly) => createElement(StrictMode, null, createElement(Theme, { isEarly }))

export const vueApp = (isEarly) =>
  createSSRApp({
    setup() {
      const store = storeFor(isEarly)
      onMounted(() => onUnmounted(start(store).stop))
      const theme = useVueSelector(store, (state) => state.theme)
      return () => h('p', theme.value)
    },
  })

/** Hydrates the server's HTML, and gives the list to which the framework's complaints are added. */
export function hydrate(framework, html, isEarly) {
  const complaints = []
  const root = document.body.appendChild(document.createElement('div'))
  root.innerHTML = html
  console.error = (message) => complaints.push(String(message))
  if (framework === 'Vue') vueApp(isEarly).mount(root)
  else hydrateRoot(root, reactApp(isEarly), { onRecoverableError: (error) => complaints.push(error.message) })
  return complaints
}
