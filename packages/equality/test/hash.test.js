import { byIdentity } from '@selfsame/core'
import { hash } from '@selfsame/equality'
import { expect, test } from 'vitest'

const range = (length) => Array.from({ length }, (_, index) => index)
const blocks = (index) =>
  range(16)
    .map((bit) => ((index >> bit) & 1 ? 'Aa' : 'BB'))
    .join('')

test.each([
  [
    'a 300 × 300 grid of {x, y}',
    () => range(90_000).map((index) => ({ x: index % 300, y: Math.floor(index / 300) })),
  ],
  ['a 300 × 300 grid of pairs', () => range(90_000).map((index) => [index % 300, Math.floor(index / 300)])],
  ['strings built from Aa and BB', () => range(65_536).map(blocks)],
  ['fractions', () => range(65_536).map((index) => index / 1024)],
  ['sets of two numbers', () => range(65_536).map((index) => new Set([index % 256, 256 + (index >> 8)]))],
  ['dates', () => range(65_536).map((index) => new Date(index * 86_400_000))],
  ['objects with only a symbol key', () => range(65_536).map((index) => ({ [Symbol.for('gt')]: index }))],
])('the hashes of %s spread as evenly as random ones', (_, make) => {
  const values = make()
  const hashes = values.map(hash)
  // Random 32-bit numbers would collide about once. Strings do so in runs, since two prefixes that collide take
  // all their endings with them. The bounds are missed by chance about once in a million runs.
  expect(hashes.length - new Set(hashes).size).toBeLessThan(typeof values[0] === 'string' ? 600 : 24)
  for (const shift of [0, 11, 22]) {
    const counts = Array(1024).fill(0)
    for (const code of hashes) counts[(code >>> shift) & 1023]++
    const mean = hashes.length / 1024
    expect(counts.reduce((sum, count) => sum + (count - mean) ** 2 / mean, 0)).toBeLessThan(
      1023 + 7.5 * Math.sqrt(2046),
    )
  }
})

test('swapping two values changes the hash', () => {
  expect(hash({ a: 1, b: 2 })).not.toBe(hash({ a: 2, b: 1 }))
})

test.each([3, 500])('the hash of an array of %i follows a push, even inside something frozen', (length) => {
  const list = range(length)
  const holder = Object.freeze({ list })
  const before = [hash(list), hash(holder)]
  list.push(length)
  expect([hash(list), hash(holder)]).toEqual([hash(range(length + 1)), hash({ list: range(length + 1) })])
  expect(hash(list)).not.toBe(before[0])
})

test('nothing is remembered about a frozen object with a getter, a date or a mutable hashCode', () => {
  let current = 0
  class Changing {
    equals(other) {
      return this === other
    }
    hashCode() {
      return current
    }
  }
  const date = new Date(0)
  const padding = Object.freeze(range(500))
  const getter = {
    get value() {
      return current
    },
  }
  const values = [getter, date, new Changing()].map((part) =>
    Object.freeze([...padding, Object.freeze(part)]),
  )
  const before = values.map(hash)
  date.setTime(++current)
  expect(values.map((value, index) => hash(value) === before[index])).toEqual([false, false, false])
})

test('a large value that someone else froze is read once', () => {
  let reads = 0
  const counted = new Proxy(Object.freeze(range(500)), {
    get(target, key) {
      reads++
      return target[key]
    },
  })
  const first = hash({ counted })
  reads = 0
  expect([hash({ counted }), reads]).toEqual([first, 0])
})

test('the hash of a byIdentity object ignores its contents', () => {
  const object = byIdentity({ a: 1 })
  const before = hash([object])
  object.a = 2
  expect(hash([object])).toBe(before)
})
