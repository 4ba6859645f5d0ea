import { batch, createStore, effect } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'

/** An effect on a new store whose clean-up throws for the values that `fails` picks. */
function failingCleanUp(fails) {
  const store = createStore(0)
  const log = []
  const stop = effect(() => {
    const n = store.get()
    log.push(`run ${n}`)
    return () => {
      log.push(`clean ${n}`)
      if (fails(n)) throw new Error(`clean-up ${n}`)
    }
  })
  return { store, log, stop }
}

test('an effect whose clean-up throws goes on, and the error comes out of the write', () => {
  const { store, log, stop } = failingCleanUp((n) => n === 0)
  expect(() => store.set(1)).toThrow('clean-up 0')
  store.set(2)
  stop()
  store.set(3)
  expect(log).toEqual(['run 0', 'clean 0', 'run 1', 'clean 1', 'run 2', 'clean 2'])
})

test('a clean-up that throws when its effect is stopped does so at once, and the effect ends', () => {
  const { store, log, stop } = failingCleanUp(() => true)
  batch(() => expect(stop).toThrow('clean-up 0'))
  store.set(1)
  expect(log).toEqual(['run 0', 'clean 0'])
})

function chainOf(length) {
  const stores = Array.from({ length }, () => createStore(0))
  stores.slice(1).forEach((store, index) => stores[index].subscribe(store.set))
  return stores
}

test('a write passes along 100 listeners that each write the next store', () => {
  const stores = chainOf(101)
  stores[0].set(1)
  expect(stores.at(-1).get()).toBe(1)
})

test('a longer chain of listeners gets an error that names the limit, and blames no cycle', () => {
  const { message } = errorOf(() => chainOf(150)[0].set(1))
  expect(message).toMatch(/100 rounds, which is the limit.*longer chain/)
  expect(message).not.toMatch(/cycle/)
})
