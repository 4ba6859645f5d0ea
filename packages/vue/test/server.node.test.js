import { freeze, record } from '@selfsame/records'
import { createStore } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { useSelector, useWritable } from '@selfsame/vue'
import { createPinia, defineStore } from 'pinia'
import { expect, test } from 'vitest'
import { createSSRApp, h, onServerPrefetch } from 'vue'
import { renderToString } from 'vue/server-renderer'

const renderWith = (setup) => renderToString(createSSRApp({ setup }).use(createPinia()))

test('it renders on the server, in a component or a Pinia store, and leaves no subscription behind', async () => {
  const store = createStore(1)
  const results = []
  const remember = (result) => (results.push(new WeakRef(result)), result)
  const useDouble = () => useSelector(store, (n) => remember([n * 2]))
  const useShared = defineStore('shared', () => ({ double: useDouble() }))
  const page = () => {
    const [own, shared] = [useDouble(), useShared()]
    return () => h('p', `${own.value[0]} ${shared.double[0]}`)
  }
  expect(await renderWith(page)).toBe('<p>2 2</p>')
  const firstRequest = [...results]
  store.set(2)
  // Pinia remembers the latest request.
  expect(await renderWith(page)).toBe('<p>4 4</p>')
  await collectGarbage()
  expect(firstRequest.map((result) => result.deref())).toEqual(firstRequest.map(() => undefined))
})

test('useWritable renders what was written while prefetching, and leaves nothing behind', async () => {
  const store = createStore({ rows: [{ text: 'a' }] })
  const lists = []
  const page = () => {
    const state = useWritable(store)
    const [row] = state.value.rows
    lists.push(new WeakRef(state.value.rows))
    onServerPrefetch(() => {
      store.at('rows').update((rows) => [{ text: 'new' }, ...rows])
      row.text += '!'
    })
    return () => h('p', state.value.rows.map(({ text }) => text).join())
  }
  expect(await renderWith(page)).toBe('<p>new,a!</p>')
  expect(await renderWith(page)).toBe('<p>new,new!,a!</p>')
  await collectGarbage()
  expect(lists[0].deref()).toBeUndefined()
})

test('a frozen map and a record in Pinia state render on the server', async () => {
  const Point = record('Point', ['x', 'y'])
  const usePlaces = defineStore('places', {
    state: () => ({ home: Point.of(1, 2), names: freeze(new Map([[Point.of(1, 2), 'home']])) }),
  })
  const page = () => {
    const places = usePlaces()
    return () => h('p', `${String(places.home)} is ${places.names.get(places.home)}`)
  }
  expect(await renderWith(page)).toBe('<p>Point(x=1, y=2) is home</p>')
})

test('in a Pinia store it is a getter, and no part of the state that is sent to the client', () => {
  const pinia = createPinia()
  const shared = defineStore('shared', () => ({ n: useSelector(createStore(1)) }))(pinia)
  expect([shared.n, pinia.state.value]).toEqual([1, { shared: {} }])
})
