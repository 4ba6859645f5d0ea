// @vitest-environment happy-dom
import { createStore } from '@selfsame/selectors'
import { useSelector } from '@selfsame/vue'
import { expect, test, vi } from 'vitest'
import { createApp, nextTick, watch } from 'vue'
import { mount } from './helpers.js'

const nextTask = () => new Promise((resolve) => setTimeout(resolve))

test.each(['pre', 'post', 'sync'])(
  'in runWithContext on a client, a %s watcher hears each change once',
  async (flush) => {
    const store = createStore(1)
    const selector = vi.fn((n) => [n])
    const seen = []
    createApp({}).runWithContext(() => watch(useSelector(store, selector), ([n]) => seen.push(n), { flush }))
    await nextTask()
    selector.mockClear()
    for (const n of [2, 3]) {
      store.set(n)
      await nextTask()
    }
    expect([seen, selector.mock.calls.length]).toEqual([[2, 3], 2])
  },
)

test('a ref from runWithContext is followed by a component that mounts later', async () => {
  const store = createStore(1)
  const selected = createApp({}).runWithContext(() => useSelector(store, (n) => [n]))
  const first = selected.value
  await nextTask()
  const render = vi.fn(() => selected.value.join())
  const { element } = mount(() => render)
  await nextTask()
  expect(selected.value).toBe(first)
  store.set(2)
  await nextTick()
  expect([element.textContent, render.mock.calls.length]).toEqual(['2', 2])
})
