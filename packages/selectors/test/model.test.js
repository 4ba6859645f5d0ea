import { Registry } from '@selfsame/registry'
import { batch, computed, createStore, reactive } from '@selfsame/selectors'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const small = fc.nat(3)
const write = fc.tuple(
  fc.constantFrom('set', 'update', 'at', 'put', 'delete', 'abort', 'reverse', 'peek'),
  small,
  small,
)

// Each is a function of the state, of the registry's reads, and of the selectors before it.
const SELECTORS = [
  (state) => state.list.filter((n) => n % 2),
  (state) => ({ even: state.box.n % 2 === 0 }),
  (_, rows) => rows.where('group', 1),
  (state, rows) => rows.get(state.box.n) ?? null,
  (_, rows) => [...rows].map((row) => row.id),
  (_, rows, read) => (read(1).even ? read(0) : [rows.size]),
  (_, __, read) => [read(2).length, read(5), read(3)?.group ?? null],
]

test('after any run of writes, every selector equals a fresh computation, and was notified only if it changed', () => {
  checkProperty(
    fc.property(
      fc.array(fc.array(write, { minLength: 1, maxLength: 4 }), { maxLength: 15 }),
      fc.nat(255),
      (batches, watched) => {
        const store = createStore({ list: [], box: { n: 0 } })
        const rows = new Registry({ key: (row) => row.id, indexes: { group: (row) => row.group } })
        const nodes = SELECTORS.map((select) =>
          computed(() => select(store.get(), reactive(rows), (index) => nodes[index].get())),
        )
        const fresh = (index) => SELECTORS[index](store.get(), rows, fresh)
        const heard = nodes.map(() => [])
        const isWatched = (index) => (watched >> index) & 1
        nodes.forEach(
          (node, index) => isWatched(index) && node.subscribe((value) => heard[index].push(value)),
        )

        const actions = {
          set: (a, b) => store.set({ list: [a, b], box: { n: b } }),
          update: (a) => store.update(({ list }) => void (a ? list.unshift(a) : list.pop())),
          at: (a) => store.at('box', 'n').set(a),
          put: (id, group) => rows.set({ id, group }),
          delete: (id) => rows.delete(id),
          reverse: () => rows.replaceAll([...rows].toReversed()),
          peek: (a, b) => nodes[a + b].get(),
          abort(a, b) {
            const fail = () => (actions.put(a, b), actions.peek(a, b), JSON.parse('{'))
            expect(() => rows.transaction(fail)).toThrow(SyntaxError)
          },
        }
        for (const writes of batches) {
          const before = nodes.map((_, index) => JSON.stringify(fresh(index)))
          for (const list of heard) list.length = 0
          batch(() => writes.forEach(([name, a, b]) => actions[name](a, b)))
          for (const [index, node] of nodes.entries()) {
            const hasChanged = JSON.stringify(fresh(index)) !== before[index]
            expect([node.get(), heard[index]]).toEqual([
              fresh(index),
              isWatched(index) && hasChanged ? [fresh(index)] : [],
            ])
          }
        }
      },
    ),
  )
})
