import { ValueError } from '@selfsame/core'
import { compare, difference, equals, hash, sameItems, share } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { SortedMap, field, freeze, intern, isFrozen, produce, record, thaw } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'
import { Keyed } from './plans.js'

const Box = record('Box', { inner: field() })

const WRAPPERS = {
  arrays: (inner) => [inner],
  objects: (inner) => ({ inner }),
  sets: (inner) => new Set([[], inner]),
  'map values': (inner) => new Map([['inner', inner]]),
  'map keys': (inner) => new Map([[inner, 0]]),
  'sorted maps': (inner) => new SortedMap([['inner', inner]]),
  records: (inner) => new Box({ inner }),
  'valueKey instances': (inner) => new Keyed([inner]),
}

function nest(wrap, levels, leaf) {
  let value = leaf
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}

// Each takes a function that builds the nested value around a leaf, and says whether the answers are right.
const OPERATIONS = {
  equals: (make) => equals(make(1), make(1)) && !equals(make(1), make(2)),
  hash: (make) => hash(make(1)) === hash(make(1)),
  compare: (make) => compare(make(1), make(1)) === 0 && compare(make(1), make(2)) === -1,
  difference: (make) => difference(make(1), make(2)) !== undefined,
  sameItems: (make) => sameItems([0, make(1)], [make(1), 0]),
  share(make) {
    const previous = make(1)
    return share(previous, make(1)) === previous && equals(share(previous, make(2)), make(2))
  },
  freeze: (make) => isFrozen(freeze(make(1))) && equals(freeze(make(1)), make(1)),
  thaw: (make) => equals(thaw(make(1)), make(1)),
  intern: (make) => intern(make(1)) === intern(make(1)),
  produce: (make) => equals(produce({ part: make(1) }, (draft) => void (draft.part = make(2))).part, make(2)),
  memoize(make) {
    const memoised = memoize(() => ({}))
    return memoised(make(1), 0) === memoised(make(1), 0)
  },
}

describe.each(Object.entries(WRAPPERS))('nested %s', (_, wrap) => {
  test.each(Object.entries(OPERATIONS))('%s works at 1,000 levels', (__, operation) => {
    expect(operation((leaf) => nest(wrap, 1000, leaf))).toBe(true)
  })

  test.each(Object.entries(OPERATIONS))('%s works or says too-deep at 30,000 levels', (__, operation) => {
    let outcome
    try {
      outcome = operation((leaf) => nest(wrap, 30_000, leaf))
    } catch (error) {
      outcome = error instanceof ValueError && error.path.length > 0 && error.code
    }
    expect([true, 'too-deep']).toContain(outcome)
  })
})

test.each([
  ['arrays', (draft) => draft[0], (draft) => (draft[0] = 2)],
  ['objects', (draft) => draft.inner, (draft) => (draft.inner = 2)],
  ['records', (draft) => draft.inner, (draft) => (draft.inner = 2)],
  ['map values', (draft) => draft.get('inner'), (draft) => draft.set('inner', 2)],
])('a draft can be edited 1,000 levels down in %s', (name, descend, change) => {
  const result = produce(nest(WRAPPERS[name], 1000, 1), (draft) => void change(nest(descend, 999, draft)))
  expect(equals(result, nest(WRAPPERS[name], 1000, 2))).toBe(true)
})

test('sets nested 1,000 levels deep, each in another order, are equal', () => {
  const inOrder = (inner) => new Set([[], inner])
  const reversed = (inner) => new Set([inner, []])
  expect(equals(nest(inOrder, 1000, 1), nest(reversed, 1000, 1))).toBe(true)
})

test('a too-deep error has the whole path, and a message that shows its start', () => {
  const error = errorOf(() => hash({ rows: nest(WRAPPERS.objects, 5000, 1) }))
  expect(error.path.length).toBeGreaterThan(1000)
  expect(error.message).toMatch(/^Nested too deeply at \.rows\.inner\.inner.*…\. Keep to 1,000 levels\.$/)
})

describe.each([
  ['arrays', (x) => [x, x]],
  ['objects', (x) => ({ left: x, right: x })],
  [
    'maps',
    (x) =>
      new Map([
        [1, x],
        [2, x],
      ]),
  ],
  ['sets', (x) => new Set([[x], [x, 0]])],
  ['records', (x) => new Box({ inner: [x, x] })],
  ['valueKey instances', (x) => new Keyed([x, x])],
])('%s doubled 50 times', (_, double) => {
  test.each(Object.entries(OPERATIONS))('%s answers at once', (__, operation) => {
    expect(operation((leaf) => nest(double, 50, leaf))).toBe(true)
  })
})
