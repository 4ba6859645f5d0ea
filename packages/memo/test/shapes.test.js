import { memoize } from '@selfsame/memo'
import { expect, test } from 'vitest'

/** Every arrangement of `size` nodes in lists and objects. All leaves are 0, so only the nesting tells them apart. */
function arrangements(size) {
  const containers = sequences(size - 1).flatMap((parts) => [
    parts,
    Object.fromEntries(parts.map((part, index) => ['abcde'[index], part])),
  ])
  return size === 1 ? [0, ...containers] : containers
}

function sequences(size) {
  if (!size) return [[]]
  return Array.from({ length: size }, (_, rest) =>
    arrangements(size - rest).flatMap((first) => sequences(rest).map((others) => [first, ...others])),
  ).flat()
}

test('keys with the same leaves and different nesting are never confused', () => {
  const texts = [1, 2, 3, 4].flatMap(arrangements).map((key) => JSON.stringify(key))
  const wrong = []
  for (const held of texts) {
    const memoised = memoize(JSON.stringify, { maxSize: 2 })
    for (const text of texts.flatMap((other) => [held, other]))
      if (memoised(JSON.parse(text)) !== text) wrong.push([held, text])
    expect(memoised.stats().misses).toBe(texts.length)
  }
  expect(wrong).toEqual([])
})

test('keys that differ only in their names are all found, before and after others are dropped', () => {
  const names = Array.from({ length: 500 }, (_, index) => `id${1000 + index}`)
  const memoised = memoize((key) => Object.keys(key)[0])
  for (const name of names) memoised({ [name]: true })
  for (const name of names.slice(0, 100)) memoised.delete({ [name]: true })
  expect(names.map((name) => memoised({ [name]: true }))).toEqual(names)
  expect(memoised.stats()).toEqual({ hits: 400, misses: 600, evictions: 0, size: 500 })
})

test('a getter in a key may call the same function', () => {
  const memoised = memoize(JSON.stringify)
  const key = (page) => ({
    first: 1,
    get inner() {
      return memoised([page, 'other'])
    },
    page,
  })
  for (const page of [1, 2, 1, 2]) expect(memoised(key(page))).toBe(JSON.stringify(key(page)))
})

test.for([126, 127, 128, 129, 1000])(
  'long keys that differ only after %i leaves are told apart',
  (length) => {
    const memoised = memoize((list) => list.at(-1))
    const key = (last) => [...Array(length).fill(0), last]
    expect([1, 2, 1, 2].map((last) => memoised(key(last)))).toEqual([1, 2, 1, 2])
    expect(memoised.stats().hits).toBe(2)
  },
)
