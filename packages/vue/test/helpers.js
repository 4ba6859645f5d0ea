import { onTestFinished } from 'vitest'
import { createApp } from 'vue'

/** Mounts a component that has this `setup`. A warning from Vue fails the test. */
export function mount(setup, ...plugins) {
  const app = createApp({ setup })
  const warnings = []
  app.config.warnHandler = (message) => warnings.push(message)
  for (const plugin of plugins) app.use(plugin)
  const element = document.createElement('div')
  app.mount(element)
  onTestFinished(() => {
    if (warnings.length) throw new Error(`Unexpected warnings: ${warnings.join('\n')}`)
  })
  return { app, element }
}

/** A store of the user's own. */
export function ownStore(state) {
  const listeners = new Set()
  return {
    get: () => state,
    subscribe(listener) {
      listeners.add(listener)
      listener(state)
      return () => listeners.delete(listener)
    },
    set(next) {
      state = next
      for (const listener of Array.from(listeners)) listener(state)
    },
  }
}
