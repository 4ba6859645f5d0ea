import { thaw } from '@selfsame/records'
import { createHistory, createStore } from '@selfsame/selectors'
import { checkProperty, collectGarbage } from '@selfsame/test-support'
import { useWritable } from '@selfsame/vue'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { computed, toRaw } from 'vue'

function setUp(initial) {
  const store = createStore(initial)
  return { store, state: useWritable(store).value }
}

describe('an item from useWritable follows a change made in the store', () => {
  const named = (...names) => names.map((name) => ({ name }))

  test.each([
    ['an insert', (rows) => void rows.unshift({ name: 'z' }), 'z a b! c'],
    ['a removal', (rows) => void rows.shift(), 'b! c'],
    ['a move', (rows) => void rows.push(...rows.splice(1, 1)), 'a c b!'],
    ['an edit to it', (rows) => void (rows[1].name = 'B'), 'a B! c'],
    ['an edit to every item', (rows) => rows.map(({ name }) => ({ name: name + name })), 'aa bb! cc'],
    ['its own removal', (rows) => void rows.splice(1, 1), 'a c'],
    ['its removal, with a new item elsewhere', (rows) => [rows[0], rows[2], { name: 'z' }], 'a c z'],
  ])('%s', (_, recipe, names) => {
    const { store, state } = setUp(named('a', 'b', 'c'))
    const held = state[1]
    store.update(recipe)
    held.name += '!'
    expect(store.get()).toEqual(named(...names.split(' ')))
  })

  test('a refetch that moves and edits it, by its id; another id in its place is another item', () => {
    const { store, state } = setUp([1, 2].map((id) => ({ id, owner: { name: 'Ann' } })))
    const [one, two] = state.map((row) => row.owner)
    store.set([3, 1].map((id) => ({ id, owner: { name: 'Bo' } })))
    one.name += '1'
    two.name += '2'
    expect(store.get().map((row) => row.owner.name)).toEqual(['Bo', 'Bo1'])
  })

  test('a move to another list', () => {
    const { store, state } = setUp({ todo: [{ id: 1, text: 'a' }], done: [] })
    const held = state.todo[0]
    expect(state.done.length).toBe(0)
    store.set({ todo: [], done: [{ id: 1, text: 'a' }] })
    held.text = 'b'
    expect(store.get()).toEqual({ todo: [], done: [{ id: 1, text: 'b' }] })
    expect(state.done[0]).toBe(held)
  })
})

describe('an item from useWritable that has been removed', () => {
  const removals = Object.entries({
    'in the store': (store) => store.at('rows', 0).delete(),
    'by splice': (_, state) => state.rows.splice(0, 1),
    'by setting the length': (_, state) => (state.rows.length = 0),
    'by replacing its list': (_, state) => (state.rows = state.rows.slice(1)),
  })

  describe.each([{ id: 1 }, {}])('with %o', (id) => {
    test.each(removals)('%s is edited again once an undo has brought it back', (_, remove) => {
      const { store, state } = setUp({ rows: [{ ...id, owner: { name: 'Ann' } }, { id: 2 }] })
      const history = createHistory(store)
      const { owner } = state.rows[0]
      const name = computed(() => owner.name)
      remove(store, state)
      owner.name = 'Nobody'
      expect([name.value, JSON.stringify(store.get())]).toEqual(['Nobody', expect.not.stringMatching('name')])
      history.undo()
      expect(name.value).toBe('Ann')
      owner.name = 'Bo'
      expect(store.get().rows[0].owner.name).toBe('Bo')
    })
  })

  test('is followed to another list by a later write, but not to something else with its id', () => {
    const { store, state } = setUp({ todo: [{ id: 1, text: 'a' }], done: [], users: [] })
    const [held] = state.todo
    for (const [key, list] of Object.entries({
      todo: [],
      users: [{ id: 1, text: 'Ann' }],
      done: [toRaw(held)],
    })) {
      store.at(key).set(list)
      expect(JSON.stringify(state)).toBe(JSON.stringify(store.get()))
    }
    held.text = 'b'
    expect(store.get()).toEqual({ todo: [], done: [{ id: 1, text: 'b' }], users: [{ id: 1, text: 'Ann' }] })
  })

  test('is collected if nobody holds it', async () => {
    const { state } = setUp([{ id: 1 }])
    const removed = new WeakRef(state.pop())
    await collectGarbage()
    expect([removed.deref(), state.length]).toEqual([undefined, 0])
  })
})

describe('an item from useWritable behaves as a plain object would', () => {
  const initial = () => ({ a: [{ n: 0 }, { n: 0 }, { n: 2 }], b: [], set: new Set(), form: { n: 9 } })

  test.each(
    Object.entries({
      'among equal items': ({ a }, held) => {
        a.unshift({ n: 0 })
        a.splice(1, 1)
        held.n = 5
      },
      'removed, edited and added elsewhere': ({ a, b }) => {
        const item = a.pop()
        item.n++
        b.push(item)
        item.n++
      },
      'added elsewhere and then removed': ({ a, b }, held) => {
        b.push(held)
        a.splice(a.indexOf(held), 1)
        held.n = 5
      },
      'added elsewhere, read there, and then removed': (state, held) => {
        state.b.push(held)
        const there = state.b[0]
        state.a.splice(1, 1)
        held.n++
        there.n++
      },
      'moved by replacing both lists': (state, held) => {
        state.b = [...state.b, held]
        state.a = state.a.filter((item) => item !== held)
        held.n = 5
      },
      'moved to a set': ({ a, set }, held) => {
        set.add(a.splice(1, 1)[0])
        held.n = 5
      },
      'wrapped in a fresh object': (state, held) => {
        state.a = state.a.map((item) => ({ item }))
        held.n = 5
      },
      swapped: ({ a }, held) => {
        ;[a[1], a[2]] = [a[2], a[1]]
        held.n = 5
      },
      replaced: ({ a }, held) => {
        a[1] = { n: 7 }
        held.n = 5
      },
      'a form that is reset and then added': (state) => {
        const { form } = state
        state.form = { n: 0 }
        state.b.push(form)
      },
      'found by the object that was added': ({ a }) => {
        const item = { n: 0 }
        a.unshift(item)
        a.splice(a.indexOf(item), 1)
      },
    }),
  )('%s', (_, act) => {
    const { store, state } = setUp(initial())
    const model = initial()
    act(state, state.a[1])
    act(model, model.a[1])
    expect(thaw(store.get())).toEqual(model)
  })

  test('between two refs, to two stores', () => {
    const from = setUp([{ n: 1 }])
    const to = setUp([])
    const held = from.state[0]
    to.state.push(held)
    from.state.pop()
    held.n++
    expect([from.store.get(), to.store.get()]).toEqual([[], [{ n: 2 }]])
  })

  test('under any sequence of edits, with many equal items', () => {
    const at = (list, n) => n % (list.length || 1)
    const actions = [
      (state, _, held, n) => held.push(...state.a.slice(at(state.a, n)).slice(0, 1)),
      (_, __, held, n) => held.length && held[at(held, n)].tags.push(n % 2),
      (_, __, held, n) => held.length && (held[at(held, n)].n = n % 3),
      (state, key, _, n) => state[key].splice(at(state[key], n), 0, { n: 0, tags: [] }),
      (state, key, held, n) => held.push(...state[key].splice(at(state[key], n), 1)),
      (state, key) => state[key].reverse(),
      (state, key) => state[key].sort((x, y) => x.n - y.n),
      (state, key, _, n) => (state[key] = state[key].filter((item) => item.n !== n % 3)),
      (state, key, _, n) => state[key].push(...state.a.splice(at(state.a, n), 1)),
      (state, _, __, n) => {
        const item = state.b[at(state.b, n)]
        if (item) state.a.push(item)
        state.b = state.b.filter((other) => other !== item)
      },
      (state, _, __, n) => {
        state.b = [...state.a.slice(at(state.a, n)).slice(0, 1), ...state.b]
        state.a.splice(at(state.a, n), 1)
      },
    ]
    const step = fc.tuple(fc.nat(actions.length - 1), fc.constantFrom('a', 'b'), fc.nat(20), fc.boolean())
    const start = () => ({ a: Array.from({ length: 4 }, () => ({ n: 0, tags: [] })), b: [] })

    checkProperty(
      fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
        const { store, state } = setUp(start())
        const model = start()
        const held = { real: [], model: [] }
        const shown = computed(() => JSON.stringify(state))
        for (const [action, key, n, isShown] of steps) {
          actions[action](state, key, held.real, n)
          actions[action](model, key, held.model, n)
          expect(store.get()).toEqual(model)
          expect(JSON.stringify(held.real)).toBe(JSON.stringify(held.model))
          expect(isShown && shown.value).toBe(isShown && JSON.stringify(model))
        }
      }),
      100,
    )
  })
})
