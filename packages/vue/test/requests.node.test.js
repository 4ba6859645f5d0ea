import { createStore } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { computedFor, useSelector } from '@selfsame/vue'
import { describe, expect, test } from 'vitest'
import { computed, createSSRApp, h, onServerPrefetch, watch } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { ownStore } from './helpers.js'

describe.each([
  ['a store', createStore],
  ["a readable of the user's own", ownStore],
])('over %s', (_, makeStore) => {
  /** The HTML of a page that reads the getter from `derive`, and then writes 2 while it prefetches. */
  function renderWithPrefetch(derive) {
    const store = makeStore(1)
    async function setup() {
      const n = useSelector(store)
      onServerPrefetch(() => {
        read()
        store.set(2)
      })
      const read = await derive(n)
      return () => h('p', read())
    }
    return renderToString(createSSRApp({ setup }))
  }

  test.each([
    [
      'a computed',
      (n, double = computed(() => n.value * 2)) =>
        () =>
          double.value,
    ],
    [
      'a chain of computeds that was made after an await',
      async (n) => {
        await Promise.resolve()
        const same = computed(() => n.value)
        const double = computed(() => same.value * 2)
        return () => double.value
      },
    ],
    [
      'a computed with synchronous watchers',
      (n) => {
        const double = computed(() => n.value * 2)
        for (const source of [n, double, double]) watch(source, () => {}, { flush: 'sync' })
        return () => double.value
      },
    ],
    ['computedFor', (n) => computedFor((factor) => n.value * factor).bind(null, 2)],
  ])('%s shows what onServerPrefetch wrote', async (_, derive) => {
    expect(await renderWithPrefetch(derive)).toBe('<p>4</p>')
  })

  test.each([true, false])(
    'useSelector in runWithContext is up to date, and leaves nothing behind (rendered: %s)',
    async (isRendered) => {
      const store = makeStore(1)
      const results = []
      const remember = (result) => (results.push(new WeakRef(result)), result)
      async function serve(n) {
        const app = createSSRApp({ render: () => h('p', isRendered ? double.value : n * 2) })
        const selected = app.runWithContext(() => useSelector(store, (state) => remember([state])))
        const double = computed(() => selected.value[0] * 2)
        expect(double.value).toBe((n - 1) * 2)
        await Promise.resolve()
        store.set(n)
        expect(double.value).toBe(n * 2)
        return renderToString(app)
      }
      expect([await serve(2), await serve(3)]).toEqual(['<p>4</p>', '<p>6</p>'])
      await collectGarbage()
      expect(results.filter((result) => result.deref())).toEqual([])
    },
  )
})
