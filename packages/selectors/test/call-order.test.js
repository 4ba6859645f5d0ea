// The order of calls, on a store with few subscribers and on one with so many that it serves them in cheaper ways.

import { batch, createStore, effect, untracked } from '@selfsame/selectors'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

describe.each([0, 20])('after %i other subscriptions', (count) => {
  function storeOf(initial) {
    const store = createStore(initial)
    for (let made = 0; made < count; made++) store.at('unused').subscribe(() => {})()
    return store
  }

  test.each([
    ['path', (store) => store.at('n')],
    ['selection', (store) => store.select(({ n }) => n)],
  ])('the listeners and effects of one %s are called in the order they subscribed', (_, readableOf) => {
    const store = storeOf({ n: 0 })
    const readable = readableOf(store)
    const calls = []
    readable.subscribe((n) => calls.push(`first ${n}`))
    effect(() => void calls.push(`second ${readable.get()}`))
    readable.subscribe((n) => calls.push(`third ${n}`))
    calls.length = 0
    store.set({ n: 1 })
    expect(calls).toEqual(['first 1', 'second 1', 'third 1'])
  })

  test.each([
    ['store', 'other', ['before', 'both', 'after']],
    ['other', 'store', ['before', 'after', 'both']],
  ])('a selector of two stores has its place when a batch writes to %s, then %s', (one, two, order) => {
    const stores = { store: storeOf({ n: 0 }), other: createStore({ n: 0 }) }
    const { store, other } = stores
    const calls = []
    store.select(({ n }) => n).subscribe(() => calls.push('before'))
    store.select(({ n }) => n + other.get().n).subscribe(() => calls.push('both'))
    store.select(({ n }) => n).subscribe(() => calls.push('after'))
    calls.length = 0
    batch(() => [one, two].forEach((name) => stores[name].set({ n: 1 })))
    expect(calls).toEqual(order)
  })

  test('with shared readables, a second store and listeners that write, no call is lost, doubled or stale', () => {
    const small = fc.nat(3)
    const write = fc.tuple(fc.nat(4), small)
    const reader = fc.record({
      kind: fc.nat(4),
      at: small,
      isEffect: fc.boolean(),
      answers: fc.array(write, { maxLength: 3 }),
    })
    const rounds = fc.array(fc.array(write, { minLength: 1, maxLength: 3 }), { minLength: 5, maxLength: 10 })
    const property = fc.property(fc.array(reader, { minLength: 10, maxLength: 30 }), rounds, (kinds, all) => {
      const [store, other] = [storeOf([0, 0, 0, 0]), createStore(0)]
      const put = ([at, n]) => (at === 4 ? other : store.at(at)).set(n)
      const paths = [0, 1, 2, 3].map((at) => store.at(at))
      const selections = [0, 1, 2, 3].map((at) => store.select((list) => list[at]))
      const faults = []
      let answersLeft = 0

      const readers = kinds.map(({ kind, at, isEffect, answers }, id) => {
        const orOther = (n) => (n > 1 ? other.get() : n)
        const model = () => (kind < 3 ? store.get()[at] : orOther(store.get()[at]))
        const readable = [
          paths[at],
          selections[at],
          store.at(at),
          paths[at].select(orOther),
          store.select((list) => orOther(list[at])),
        ][kind]
        const self = { model, last: undefined }
        function hear(value) {
          if (value !== model()) faults.push(`${id} stale`)
          if (value === self.last && !isEffect) faults.push(`${id} doubled`)
          self.last = value
          if (!isEffect && answersLeft-- > 0) answers.forEach(put)
        }
        function run() {
          const value = readable.get()
          untracked(() => hear(value))
        }
        if (isEffect) effect(run)
        else readable.subscribe(hear)
        return self
      })

      for (const writes of all) {
        answersLeft = 6
        batch(() => writes.forEach(put))
        expect([faults, readers.map(({ last }) => last)]).toEqual([[], readers.map(({ model }) => model())])
      }
    })
    checkProperty(property, 25)
  })
})
