import { live } from '@selfsame/live'
import { computed } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'
import { changesOf } from './flights.js'

/** A list outside the graph, which like a Svelte store calls a new listener at once. */
function ownList(items) {
  const listeners = new Set()
  const list = {
    items,
    listeners,
    get: () => list.items,
    subscribe: (listener) => {
      listeners.add(listener)
      listener(list.items)
      return () => listeners.delete(listener)
    },
    set(next) {
      list.items = next
      for (const listener of listeners) listener(next)
    },
  }
  return list
}

const sortedOf = (list) => live(list, { key: (number) => number }).sortBy((number) => number)

test('it is subscribed to only while something watches, and is right at all other times too', () => {
  const list = ownList([2, 1])
  const sorted = sortedOf(list)
  const least = computed(() => sorted.get()[0])
  expect(least.get()).toBe(1)
  list.set([3, 2])
  expect([least.get(), list.listeners.size]).toEqual([2, 0])

  list.set([4, 3])
  const heard = []
  const stop = least.subscribe((value) => heard.push(value))
  list.set([5, 4])
  expect([heard, list.listeners.size]).toEqual([[3, 4], 1])

  stop()
  list.set([6, 5])
  expect([least.get(), list.listeners.size]).toEqual([5, 0])
})

test('a listener that is called before ours reads the new items', () => {
  const list = ownList([1])
  const sorted = sortedOf(list)
  const read = []
  list.subscribe(() => read.push(sorted.get()))
  const heard = changesOf(sorted)
  list.set([2, 1])
  expect(read).toEqual([[1], [1, 2]])
  expect(heard).toEqual([[1, 2]])
})

test('its get may make a new array each time', () => {
  const list = ownList([1, 2])
  const heard = changesOf(
    sortedOf({ get: () => list.items.map((number) => -number), subscribe: list.subscribe }),
  )
  list.set([1, 2])
  list.set([1, 3])
  expect(heard).toEqual([[-3, -1]])
})

test('an array that was edited before it was copied is still seen to change', () => {
  const list = ownList([2])
  const heard = changesOf(sortedOf(list))
  list.items.push(1)
  list.set([...list.items])
  expect(heard).toEqual([[1, 2]])
})

test('an error from its get goes to the reader until the list is back', () => {
  const list = ownList([1])
  const sorted = sortedOf({ get: () => list.items.slice(), subscribe: list.subscribe })
  const heard = changesOf(sorted)
  expect(errorOf(() => list.set(null))).toBeInstanceOf(TypeError)
  expect(errorOf(sorted.get)).toBeInstanceOf(TypeError)
  list.set([2])
  expect(heard).toEqual([[2]])
})
