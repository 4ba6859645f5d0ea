import { compare, equals, hash, share } from '@selfsame/equality'
import { freeze, intern, isFrozen, readonlyView, thaw } from '@selfsame/records'
import { freeze as immerFreeze, produce as immerProduce } from 'immer'
import { expect, onTestFinished, test } from 'vitest'

const TAGS = [
  ...'Array Map Set Date RegExp URL URLSearchParams Number String Boolean BigInt Symbol'.split(' '),
  ...'ArrayBuffer SharedArrayBuffer DataView Uint8Array Float64Array Temporal.Instant Temporal.Duration'.split(
    ' ',
  ),
]

function expectByReference(make) {
  const [a, b] = [make(), make()]
  expect([equals(a, b), compare(a, b) === 0, hash(a) === hash(a)]).toEqual([false, false, true])
  const kept = [share(a, b), freeze([b])[0], thaw([b])[0], intern(b)]
  expect(kept.map((each) => each === b)).toEqual([true, true, true, true])
}

test.each(TAGS)('an instance whose tag is %s is an ordinary instance', (tag) => {
  class Bare {
    [Symbol.toStringTag] = tag
  }
  class Talkative extends Bare {
    valueOf = () => 1
    toString = () => 'text'
    toJSON = () => 'text'
    size = 0
  }
  expectByReference(() => new Bare())
  expectByReference(() => new Talkative())
})

test.each(TAGS)('plain data that has the tag %s is still plain data', (tag) => {
  const make = (id) => ({ [Symbol.toStringTag]: tag, id })
  expect([equals(make(1), make(1)), equals(make(1), make(2)), isFrozen(freeze(make(1)))]).toEqual([
    true,
    false,
    true,
  ])
})

test.each([new Map([[1, 2]]), new Set([1]), new Date(0), /a/, Uint8Array.of(1), new ArrayBuffer(1)])(
  'a bare proxy or heir of %s, which cannot be read as one, counts by reference',
  (target) => {
    expectByReference(() => new Proxy(target, {}))
    expectByReference(() => Object.create(target))
  },
)

test.each([new URL('https://example.com/'), new URLSearchParams('a=1')])(
  'a bare proxy of %s counts by reference',
  (target) => expectByReference(() => new Proxy(target, {})),
)

test("the language's namespaces count by reference", () => {
  expect([equals(Math, JSON), equals(Reflect, {}), freeze({ Math }).Math === Math]).toEqual([
    false,
    false,
    true,
  ])
})

test('an object whose prototype is empty is plain data, and its copies inherit nothing either', () => {
  const prototype = Object.create(null)
  const make = () => Object.assign(Object.create(prototype), { tags: ['a'] })
  expect(equals(make(), { tags: ['a'] })).toBe(true)
  expect(
    [freeze(make()), thaw(make()), share({ tags: ['a'] }, make())].map((copy) => 'toString' in copy),
  ).toEqual([false, false, false])
})

test('binary data that is detached, or lies outside its buffer, is empty', () => {
  const buffer = new ArrayBuffer(8)
  const detached = new DataView(buffer, 4)
  structuredClone(buffer, { transfer: [buffer] })
  const resizable = new ArrayBuffer(8, { maxByteLength: 8 })
  const outside = new DataView(resizable, 4, 4)
  resizable.resize(2)
  const empty = new DataView(new ArrayBuffer(0))
  for (const view of [detached, outside]) {
    expect([equals(view, empty), compare(view, empty), hash(view)]).toEqual([true, 0, hash(empty)])
    expect([freeze(view).byteLength, thaw(readonlyView(view)).byteLength]).toEqual([0, 0])
  }
  expect(freeze(buffer).byteLength).toBe(0)
})

test('a map that immer has locked, but getOrInsert can still write to, keeps no hash', () => {
  if (!Map.prototype.getOrInsert) {
    onTestFinished(() => void delete Map.prototype.getOrInsert)
    Map.prototype.getOrInsert = function (key, value) {
      Map.prototype.set.call(this, key, value)
    }
  }
  const map = immerFreeze(new Map(Array.from({ length: 200 }, (_, key) => [key, key])))
  hash(map)
  Map.prototype.getOrInsert.call(map, 'new', 1)
  expect(hash(map)).toBe(hash(new Map(map)))
})

test('share never gives old data for a draft, nor a draft for new data', () => {
  const base = { todo: { done: false } }
  const next = immerProduce(base, (draft) => {
    const plain = { todo: { done: false } }
    expect(share({ todo: draft.todo }, plain).todo).toBe(plain.todo)
    share(plain, { todo: draft.todo }).todo.done = true
  })
  expect(next).toEqual({ todo: { done: true } })
})
