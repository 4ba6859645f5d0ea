import { compare, difference, equals, hash, share } from '@selfsame/equality'
import { FrozenMap, freeze, intern, isFrozen, readonlyView, thaw } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'

const BUILT_INS = [
  [Date, 5],
  [Map, [[1, [2]]]],
  [Set, [1]],
  [RegExp, 'a'],
  [URL, 'https://example.com/'],
  [URLSearchParams, 'a=1'],
  [Uint8Array, [1, 2]],
  [ArrayBuffer, 2],
  [Number, 1],
].map(([Type, content]) => [Type.name, Type, content])

describe.each(BUILT_INS)('a subclass of %s', (_, Type, content) => {
  class Labelled extends Type {
    constructor(label) {
      super(content)
      this.label = label
    }
  }

  class Secretive extends Type {
    #label
    constructor(label) {
      super(content)
      this.#label = label
    }
    get label() {
      return this.#label
    }
  }

  class Helpful extends Type {
    describe() {
      return 'no state'
    }
  }

  test('with no state counts as the built-in', () => {
    const [helpful, plain] = [new Helpful(content), new Type(content)]
    expect([equals(helpful, plain), compare(helpful, plain), hash(helpful)]).toEqual([true, 0, hash(plain)])
    expect(equals(freeze(helpful), plain)).toBe(true)
  })

  test('with properties is equal only to one with equal properties', () => {
    const [a, twin, b] = [new Labelled(['a']), new Labelled(['a']), new Labelled(['b'])]
    expect([equals(a, twin), compare(a, twin), hash(a)]).toEqual([true, 0, hash(twin)])
    expect([equals(a, b), compare(a, b), equals(a, new Type(content))]).toEqual([false, -1, false])
    expect(equals(new Set([a, b]), new Set([b, twin]))).toBe(true)
    expect(difference({ at: a }, { at: b }).path).toEqual(['at'])
    expect(share([a], [twin])[0]).toBe(a)
  })

  test('with private fields is equal only to itself', () => {
    const a = new Secretive('a')
    expect([equals([a], [a]), equals(a, new Secretive('a')), equals(readonlyView(a), a)]).toEqual([
      true,
      false,
      true,
    ])
  })

  test.each([Labelled, Secretive])('keeps its class and state through every copy (%#)', (Class) => {
    const [previous, next] = [[new Class('a')], [new Class('b')]]
    const held = intern(previous)
    const copies = [share(previous, next), freeze(next), thaw(freeze(next)), intern(next), readonlyView(next)]
    for (const [copy] of copies) {
      expect([copy instanceof Class, copy.label, equals(copy, next[0])]).toEqual([true, 'b', true])
    }
    expect([held[0].label, isFrozen(freeze(next))]).toEqual(['a', true])
  })

  test('leaves no stale hash behind when its state changes', () => {
    const frozen = freeze([new Labelled(['a'])])
    hash(frozen)
    frozen[0].label[0] = 'b'
    expect(hash(frozen)).toBe(hash([new Labelled(['b'])]))
  })
})

test.each(BUILT_INS.slice(0, 4))('a property added to a plain %s is its state', (_, Type, content) => {
  const make = (label) => Object.assign(new Type(content), { label })
  expect(equals(make('a'), make('b'))).toBe(false)
  expect([share(make('a'), make('b')).label, freeze(make('b')).label, thaw(make('b')).label]).toEqual([
    'b',
    'b',
    'b',
  ])
})

test('state that a WeakMap holds for a subclass is private state', () => {
  const zones = new WeakMap()
  class Zoned extends Date {
    constructor(zone) {
      super(0)
      zones.set(this, zone)
    }
  }
  expect(zones.get(freeze(share(new Zoned('Tokyo'), new Zoned('Lima'))))).toBe('Lima')
})

test('dates with state sort among plain ones by their time', () => {
  const zoned = Object.assign(new Date(2), { zone: 'Tokyo' })
  expect([new Date(3), zoned, new Date(1)].sort(compare).map(Number)).toEqual([1, 2, 3])
})

test('a frozen copy is apart from its original, refuses writes, and still works', () => {
  class Index extends Map {
    byName = new Map()
    put(key, row) {
      this.byName.set(row.name, key)
      return this.set(key, row)
    }
    named(name) {
      return this.get(this.byName.get(name))
    }
  }
  const original = new Index().put({ id: 1 }, { name: 'Ann' })
  const frozen = freeze(original)
  original.named('Ann').name = 'Bo'
  expect(frozen.named('Ann')).toEqual({ name: 'Ann' })
  expect(errorOf(() => frozen.clear()).code).toBe('read-only')
  expect([thaw(frozen).put(2, { name: 'Cy' }).size, frozen.byName.size]).toEqual([2, 1])
})

test("a view never lets a subclass's method write to the target", () => {
  class Zoned extends Date {
    zone = 'Tokyo'
    move(zone) {
      this.zone = zone
    }
  }
  const date = new Zoned(0)
  readonlyView(date).move('Lima')
  expect(date.zone).toBe('Tokyo')
})

test('a typed array whose constructor takes other arguments is copied whole', () => {
  class Vector extends Float32Array {
    constructor(x, y) {
      super([x, y])
    }
  }
  expect(Array.from(freeze(new Vector(3, 4)))).toEqual([3, 4])
})

test('the private fields of our own collections are no state', () => {
  class Named extends FrozenMap {}
  expect(equals(new Named([[1, 2]]), new Map([[1, 2]]))).toBe(true)
})
