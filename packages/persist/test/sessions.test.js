import { Registry } from '@selfsame/registry'
import { createStore } from '@selfsame/selectors'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { attach, elsewhere, memory, stateIn } from './support/storages.js'

function listOf(source) {
  return { source, add: (item) => source.update((draft) => void draft.push(item)), items: () => source.get() }
}

const sources = {
  store: () => listOf(createStore([])),
  path: () => listOf(createStore({ page: { list: [] } }).at('page', 'list')),
  registry() {
    const source = new Registry({ key: (item) => item.id })
    return { source, add: (item) => source.add(item), items: () => Array.from(source.values()) }
  },
}

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await Promise.resolve()
}

const steps = fc.array(
  fc.record({
    action: fc.constantFrom('add', 'add', 'wait', 'wait', 'flush', 'pause', 'unload', 'clear'),
    next: fc.constantFrom('ann', 'bo'),
    count: fc.nat(40),
  }),
  { minLength: 10, maxLength: 20 },
)

test.each(Object.keys(sources))(
  'as users come and go with loads and saves under way, a %s loses nothing and shows nothing of another',
  (kind) =>
    fc.assert(
      fc.asyncProperty(steps, fc.boolean(), async (all, isInline) => {
        const texts = memory()
        let calls = 0
        const late = (method) => async (key, text) => {
          await turns(calls++ % 7)
          return texts[method](key, text)
        }
        const shared = { getItem: late('getItem'), setItem: late('setItem'), removeItem: late('removeItem') }
        const storage = isInline ? () => elsewhere(shared) : shared
        const { source, add, items } = sources[kind]()
        const expected = { ann: [], bo: [] }
        let user = 'ann'
        let saved = attach(source, storage, { key: user })

        for (const [id, { action, next, count }] of all.entries()) {
          if (action === 'wait') await turns(count)
          if (action === 'flush') void saved.flush()
          if (action === 'pause') saved.stop()
          if (action === 'add' || action === 'pause') {
            expected[user].push({ id })
            add({ id })
          }
          if (action === 'clear') expected[user] = []
          if (action === 'unload' || action === 'clear') {
            void saved[action]()
            user = next
          }
          if (['pause', 'unload', 'clear'].includes(action)) saved = attach(source, storage, { key: user })
          expect(expected[user]).toEqual(expect.arrayContaining(items()))
        }

        for (const key of ['ann', 'bo']) {
          await saved.unload()
          saved = attach(source, storage, { key })
          await saved.flush()
          expect([items(), stateIn(memory({ k: texts.texts.get(key) }))]).toEqual([
            expected[key],
            expected[key],
          ])
        }
        saved.stop()
      }),
      { seed: 1, numRuns: 40 },
    ),
)
