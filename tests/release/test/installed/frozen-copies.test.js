import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'

const { consumers } = inject('release')
// Node's own loader, and not the test runner's.
const load = ({ folder }) => createRequire(import.meta.url)(join(folder, 'everything.js'))
const copies = [load(consumers.registry), load(consumers.git)]

const VALUES = {
  'plain data': () => ({ rows: [{ n: 1 }] }),
  'a map': () => new Map([[[1], { n: 1 }]]),
  'a set': () => new Set([[1]]),
  'a date': () => new Date(0),
  'binary data': () => Uint8Array.of(1),
  'data that holds them': () => ({ at: new Date(0), ids: new Set([1]), bytes: Uint8Array.of(1) }),
}

describe.each([
  ['the first copy', ...copies],
  ['the second copy', ...copies.toReversed()],
])('what %s has frozen', (_, maker, user) => {
  test.each(Object.entries(VALUES))('is frozen to the other, which does not copy it: %s', (_kind, make) => {
    const frozen = maker.freeze(make())
    expect([user.isFrozen(make()), user.isFrozen(frozen)]).toEqual([false, true])
    expect(user.freeze(frozen)).toBe(frozen)
    expect(user.createStore({ frozen }).get().frozen).toBe(frozen)
  })

  test.each(Object.entries(VALUES))('is interned once for both: %s', (_kind, make) => {
    expect(user.intern(make())).toBe(maker.intern(make()))
  })

  test("is edited by the other's recipes", () => {
    const make = (n) => ({ map: new Map([[[1], { n }]]), set: new Set([[0], [n]]), at: new Date(n) })
    const base = maker.freeze(make(1))
    const edited = user.produce(base, (draft) => {
      draft.map.get([1]).n = 2
      draft.set.delete([1])
      draft.set.add([2])
      draft.at.setTime(2)
    })
    expect([maker.equals(edited, make(2)), maker.equals(base, make(1))]).toEqual([true, true])
    expect([maker.isFrozen(edited), maker.hash(edited)]).toEqual([true, maker.hash(make(2))])
  })

  test("comes back as the very same state from the other's store", () => {
    const saved = maker.createStore({ tags: ['a'], n: 1 }).get()
    const store = user.createStore({ tags: ['a'], n: 2 })
    store.set(saved)
    expect(store.get()).toBe(saved)
  })
})
