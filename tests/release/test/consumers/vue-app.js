// Renders on a server, hydrates and updates. Prints the text after each step, and what ran during it.
import { createStore } from '@selfsame/selectors'
import { useSelector, useStable } from '@selfsame/vue'
import { createSSRApp, h, nextTick, ref, version, watch } from 'vue'
import { renderToString } from 'vue/server-renderer'

const events = []
console.warn = console.error = (message) => events.push(`error: ${message}`)

const store = createStore({ names: ['Ann'], visits: 0 })
const suffix = ref('!')
const App = {
  setup() {
    const names = useSelector(store, (state) => state.names.map((name) => name + suffix.value))
    const query = useStable(() => ({ count: names.value.length }))
    watch(query, () => events.push('watcher'))
    return () => {
      events.push('App')
      return h('p', names.value.join())
    }
  },
}

const element = document.createElement('div')
const steps = {}
async function step(name, action) {
  await action()
  await nextTick()
  steps[name] = [element.textContent, ...events.splice(0)]
}

const app = createSSRApp(App)
await step('server', async () => (element.innerHTML = await renderToString(createSSRApp(App))))
await step('hydrate', () => void app.mount(element))
await step('unrelated', () => store.update((draft) => void draft.visits++))
await step('ref', () => (suffix.value = '?'))
await step('change', () => store.update((draft) => void draft.names.push('Bo')))
await step('unmount', () => app.unmount())
console.log(JSON.stringify({ version, steps }))
