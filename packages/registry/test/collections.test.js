import { equals, share } from '@selfsame/equality'
import { freeze, readonlyView } from '@selfsame/records'
import { BiMap, ValueMap, ValueSet, groupBy, unique } from '@selfsame/registry'
import { errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'

test('an entry stays under its key after the original key is edited', () => {
  const key = [1, 2, 3]
  const map = new ValueMap([[key, 'found']])
  key.push(4)
  expect([map.get([1, 2, 3]), map.get(key), Object.isFrozen([...map.keys()][0])]).toEqual([
    'found',
    undefined,
    true,
  ])
})

test('so it does when binary data inside a frozen key is edited', () => {
  const key = freeze({ bytes: Uint8Array.of(1) })
  const map = new ValueMap([[key, 'found']])
  key.bytes[0] = 2
  expect(map.get({ bytes: Uint8Array.of(1) })).toBe('found')
})

test('sets in any order are one member', () => {
  expect(new ValueSet([new Set([1, 2, 3]), new Set([4, 5, 6]), new Set([3, 2, 1])]).size).toBe(2)
})

test('65,536 keys built from Aa and BB are inserted with a linear number of comparisons', () => {
  let reads = 0
  const set = new ValueSet()
  for (let index = 0; index < 65_536; index++) {
    const text = Array.from({ length: 16 }, (_, bit) => ((index >> bit) & 1 ? 'Aa' : 'BB')).join('')
    set.add({
      get text() {
        reads++
        return text
      },
    })
  }
  expect(set.size).toBe(65_536)
  expect(reads).toBeLessThan(65_536 * 4)
})

test('keys whose hashCode is constant are slow but right', () => {
  class Constant {
    constructor(n) {
      this.n = n
    }
    equals(other) {
      return other.n === this.n
    }
    hashCode() {
      return 1
    }
  }
  const map = new ValueMap(Array.from({ length: 100 }, (_, n) => [new Constant(n), n]))
  map.delete(new Constant(50))
  expect([49, 50, 51].map((n) => map.get(new Constant(n)))).toEqual([49, undefined, 51])
})

test('a ValueMap is usable wherever a Map is', () => {
  const map = new ValueMap([
    [[1], 'a'],
    ['k', 'b'],
    [[1], 'c'],
  ])
  const native = new Map([
    [[1], 'c'],
    ['k', 'b'],
  ])
  const seen = []
  map.forEach(function (value, key, owner) {
    this.push([key, value, owner === map])
  }, seen)
  expect(seen).toEqual([
    [[1], 'c', true],
    ['k', 'b', true],
  ])
  expect([structuredClone(map), new Map(map)]).toStrictEqual([native, native])
  expect([
    map instanceof Map,
    Object.prototype.toString.call(map),
    Object.keys(map),
    equals(map, native),
  ]).toEqual([true, '[object Map]', [], true])
})

test('edits during iteration show as they do in a Map', () => {
  const set = new ValueSet([[1], [2], [3]])
  const seen = []
  for (const [n] of set) {
    seen.push(n)
    if (n === 1) set.add([4]).delete([2])
  }
  expect(seen).toEqual([1, 3, 4])
})

test('getOrInsert and getOrInsertComputed go by value', () => {
  const map = new ValueMap([[[0], undefined]])
  const list = map.getOrInsertComputed([1], (key) => [...key])
  expect([map.getOrInsert([1], 'other') === list, list, map.getOrInsert([0], 'other'), map.size]).toEqual([
    true,
    [1],
    undefined,
    2,
  ])
})

test('no inherited method falls back to looking up by reference', () => {
  const harmless = [
    'constructor',
    'size',
    'keys',
    'values',
    'entries',
    'forEach',
    'length',
    'name',
    'prototype',
  ]
  const inherited = (ours, native) =>
    Object.getOwnPropertyNames(native).filter(
      (name) => !harmless.includes(name) && ours[name] === native[name],
    )
  expect([
    inherited(ValueMap.prototype, Map.prototype),
    inherited(ValueSet.prototype, Set.prototype),
    inherited(ValueMap, Map),
    inherited(ValueSet, Set),
  ]).toEqual([[], [], [], []])
  expect(ValueMap.groupBy([1, 2, 3], (n) => [n % 2]).get([1])).toEqual([1, 3])
})

test('by says what a key counts as, in copies too', () => {
  const names = new ValueSet(['Ann', 'ANN', 'Bo'], { by: (name) => name.toLowerCase() })
  expect([
    [...names],
    names.has('bo'),
    [...names.union(new Set(['BO', 'Cy']))],
    [...names.difference(new Set(['ann']))],
  ]).toEqual([['Ann', 'Bo'], true, ['Ann', 'Bo', 'Cy'], ['Bo']])
  const byId = (entries) => new ValueMap(entries, { by: (user) => user.id })
  const shared = share(new ValueMap([[{ id: 1 }, [1]]]), byId([[{ id: 1 }, [1]]]))
  expect(shared.get({ id: 1, name: 'other' })).toEqual([1])
  expect(() => new ValueSet([], (name) => name)).toThrow('must be an object such as { by }, but got function')
})

test('a key that cannot be frozen is refused with its path, and nothing changes', () => {
  const key = {}
  key.self = key
  const map = new ValueMap()
  expect(errorOf(() => map.set(key, 1))).toMatchObject({ code: 'cycle', path: ['self'] })
  expect([map.size, map.has(key)]).toEqual([0, false])
})

test('a view of a collection reads by value and refuses writes', () => {
  const view = readonlyView(new BiMap([[[1], [2]]]))
  expect(view.inverse.get([2])[0]).toBe(1)
  expect(errorOf(() => view.inverse.delete([2])).code).toBe('read-only')
})

test('unique and groupBy keep the items themselves, in order', () => {
  const items = [
    { a: 1, b: 1 },
    { a: 1, b: 2 },
    { b: 1, a: 1 },
  ]
  expect(unique(items).map((item) => items.indexOf(item))).toEqual([0, 1])
  expect(unique(items, (item) => [item.a])).toEqual([items[0]])
  expect([...groupBy(items, (item) => ({ b: item.b }))]).toEqual([
    [{ b: 1 }, [items[0], items[2]]],
    [{ b: 2 }, [items[1]]],
  ])
  expect(items.some(Object.isFrozen)).toBe(false)
})

test('a BiMap whose keys and values overlap is right in both directions', () => {
  const map = new BiMap([
    [1, 2],
    [2, 3],
  ])
  expect([map.get(1), map.get(2), map.inverse.get(2), map.inverse.get(3), map.inverse.get(1)]).toEqual([
    2,
    3,
    1,
    2,
    undefined,
  ])
  expect(map.inverse.inverse).toBe(map)
  expect(errorOf(() => map.set(1, 3))).toMatchObject({
    code: 'duplicate-key',
    message: expect.stringContaining('Cannot pair 1 with 3, which is paired with 2'),
  })
})
