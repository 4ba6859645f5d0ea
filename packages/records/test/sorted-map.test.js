import { byIdentity, valueKey } from '@selfsame/core'
import { compare, difference, equals, hash, share } from '@selfsame/equality'
import { FrozenMap, SortedMap, freeze, intern, isFrozen, readonlyView, thaw } from '@selfsame/records'
import { checkProperty, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const seats = () =>
  new SortedMap([
    [[2, 'B'], 'Bo'],
    [[1, 'A'], 'Ann'],
    [[3, 'C'], 'Cy'],
  ])

const numbered = (size, valueOf = (id) => ({ id, tags: ['a'] })) =>
  new SortedMap(Array.from({ length: size }, (_, id) => [id, valueOf(id)]))

describe('as a map', () => {
  test('it finds keys by value, and lists them in the order of compare', () => {
    const map = seats()
    expect([map.size, map.get([2, 'B']), map.get([2]), map.has([1, 'A']), map.has(1)]).toEqual([
      3,
      'Bo',
      undefined,
      true,
      false,
    ])
    expect([...map.values()]).toEqual(['Ann', 'Bo', 'Cy'])
    expect([...map.keys()].map(String)).toEqual(['1,A', '2,B', '3,C'])
    const calls = []
    map.forEach(function (value, key, self) {
      this.push([key, value, self === map])
    }, calls)
    expect(calls).toEqual([...map.entries()].map((entry) => [...entry, true]))
  })

  test('keys of every type can be mixed', () => {
    const keys = [
      undefined,
      null,
      false,
      -1,
      2,
      10,
      NaN,
      1n,
      '10',
      '2',
      new Date(0),
      [],
      [1],
      [1, NaN],
      [1, 'a'],
      [[1]],
      { a: 1 },
      new Set([1]),
    ]
    const map = keys.reduceRight((held, key, index) => held.with(key, index), new SortedMap())
    expect([...map.values()]).toEqual(keys.map((_, index) => index))
    expect(keys.map((key) => map.get(structuredClone(key)))).toEqual([...map.values()])
  })

  test('as in a native map, -0 is 0, and an equal key replaces only the value', () => {
    expect(new SortedMap().with(-0, 'a').at(0)).toStrictEqual([0, 'a'])
    const first = freeze({ a: 1, b: 2 })
    const built = new SortedMap([
      [first, 1],
      [0, 0],
      [{ b: 2, a: 1 }, 2],
    ])
    for (const map of [built, built.with(first, 3).with({ b: 2, a: 1 }, 2)]) {
      expect(map.at(1)[0]).toBe(first)
      expect([map.size, map.get(first)]).toEqual([2, 2])
    }
  })

  test('an undefined value is an entry', () => {
    const map = new SortedMap().with('a', undefined)
    expect([map.size, map.has('a'), map.indexOf('a'), map.without('a').size]).toEqual([1, true, 0, 0])
  })

  test('it holds frozen copies, and leaves its arguments alone', () => {
    const [key, value] = [[1], { tags: ['a'] }]
    const maps = [new SortedMap([[key, value]]), new SortedMap().with(key, value)]
    key.push(2)
    value.tags.push('b')
    for (const map of maps) {
      expect([...map]).toEqual([[[1], { tags: ['a'] }]])
      expect([map, ...map.at(0)].every(isFrozen)).toBe(true)
    }
  })

  test('a pair as a key is frozen as freeze would do it', () => {
    const [plain, frozen, named, marked] = [
      [1, 'a'],
      freeze([2, 'a']),
      Object.assign([3, 'a'], { row: 7 }),
      byIdentity([4, 'a']),
    ]
    const map = [plain, frozen, named, marked].reduce((held, key) => held.with(key, 0), new SortedMap())
    const keys = [...map.keys()]
    expect([
      isFrozen(keys[0]),
      Object.isFrozen(plain),
      keys[1] === frozen,
      keys[2].row,
      keys[3] === marked,
    ]).toEqual([true, false, true, 7, true])
    expect(map.has([4, 'a'])).toBe(false)
  })

  test('a key is placed as it is once frozen', () => {
    const map = new SortedMap([[new Set([[1]]), 'old']]).with(new Set([[1], [1]]), 'new')
    expect([...map.values()]).toEqual(['new'])
  })

  test('an edit that changes nothing gives the same map', () => {
    const map = numbered(3)
    expect(map.with(1, { id: 1, tags: ['a'] })).toBe(map)
    expect(map.without(7)).toBe(map)
    expect(
      numbered(1, () => 0)
        .with(0, -0)
        .get(0),
    ).toBe(-0)
  })

  test('at and indexOf go by position', () => {
    const map = seats()
    expect([0, -1, 3, -4].map((position) => map.at(position)?.[1])).toEqual([
      'Ann',
      'Cy',
      undefined,
      undefined,
    ])
    expect([map.indexOf([3, 'C']), map.indexOf([3])]).toEqual([2, -1])
  })

  test('range includes its first bound only, and undefined is an open end', () => {
    const names = (...bounds) => Array.from(seats().range(...bounds), ([, name]) => name).join()
    expect([
      names([2], [3]),
      names([2, 'B'], [3, 'C']),
      names([2]),
      names(undefined, [2]),
      names([3], [1]),
    ]).toEqual(['Bo', 'Bo', 'Bo,Cy', 'Ann', ''])
  })

  test('bad arguments and cyclic keys give a ValueError, and change nothing', () => {
    const map = seats()
    const cyclic = [1]
    cyclic.push(cyclic)
    const failures = [
      [() => new SortedMap(5), 'invalid-argument', []],
      [() => new SortedMap([[1, 1], 2]), 'invalid-argument', [1]],
      [() => new SortedMap([[cyclic, 1]]), 'cycle', [0, 1]],
      [() => map.with(cyclic, 1), 'cycle', [1]],
      [() => map.with(1, cyclic), 'cycle', [1]],
      [() => map.at(0.5), 'invalid-argument', []],
      [() => map.at('0'), 'invalid-argument', []],
      [() => map.forEach(), 'invalid-argument', []],
    ]
    for (const [action, code, path] of failures)
      expect(errorOf(action)).toMatchObject({ name: 'ValueError', code, path })
    expect([...map]).toEqual([...seats()])
  })

  test('every version agrees with a sorted list, however many follow it', () => {
    // Runs of neighbouring keys, so that nodes split and join, and the tree gains and loses levels.
    const run = fc.tuple(
      fc.boolean(),
      fc.nat(2500),
      fc.oneof(fc.nat(3), fc.nat(2500)),
      fc.integer({ min: 1, max: 3 }),
    )
    const keyings = [(n) => n, (n) => [n >> 4, String(n & 15)]]
    checkProperty(
      fc.property(
        fc.nat(1500),
        fc.array(run, { maxLength: 6 }),
        fc.constantFrom(...keyings),
        (size, runs, keyOf) => {
          const model = new Map(Array.from({ length: size }, (_, n) => [n, n]))
          const listed = () =>
            Array.from(model, ([n, value]) => [keyOf(n), value]).sort((a, b) => compare(a[0], b[0]))
          let map = new SortedMap(listed().toReversed())
          const versions = [[map, listed()]]
          for (const [isAdding, start, length, step] of runs) {
            hash(map)
            for (let n = Math.max(start - length, 0); n <= start; n += step) {
              map = isAdding ? map.with(keyOf(n), start) : map.without(keyOf(n))
              if (isAdding) model.set(n, start)
              else model.delete(n)
            }
            versions.push([map, listed()])
          }
          for (const [version, list] of versions) {
            const text = JSON.stringify(list)
            expect([version.size, JSON.stringify([...version]), hash(version)]).toEqual([
              list.length,
              text,
              hash(new Map(list)),
            ])
            expect(
              list.every(
                ([key, value], at) =>
                  version.indexOf(key) === at &&
                  version.get(key) === value &&
                  equals(version.at(at), [key, value]),
              ),
            ).toBe(true)
            const [from, to] = [list.length >> 2, list.length >> 1]
            expect(equals([...version.range(list[from]?.[0], list[to]?.[0])], list.slice(from, to))).toBe(
              true,
            )
            expect(equals(version, map)).toBe(text === JSON.stringify([...map]))
            expect(difference(version, map)).toEqual(difference(new Map(list), new Map(map)))
            expect(JSON.stringify([...share(map, version)])).toBe(text)
          }
        },
      ),
      8,
    )
  })
})

describe('as a value', () => {
  test('it equals a Map with the same entries, and has its hash and its place in order', () => {
    const native = new Map([...seats()].toReversed())
    expect([equals(seats(), native), equals(native, seats()), compare(seats(), native)]).toEqual([
      true,
      true,
      0,
    ])
    expect(hash(seats())).toBe(hash(native))
    expect(equals(seats().without([1, 'A']), native)).toBe(false)
  })

  test('freeze keeps it, and thaw gives a writable Map', () => {
    const map = numbered(2)
    expect(freeze({ map }).map).toBe(map)
    const thawed = thaw(map)
    thawed.set(2, 'new').get(0).tags.push('b')
    expect([thawed.constructor, thawed.size, map.get(0).tags]).toEqual([Map, 3, ['a']])
  })

  test('intern keeps each sort of map as it is, at any depth', () => {
    const [native, sorted] = [intern({ map: new Map(seats()) }), intern({ map: seats() })]
    expect(native.map).toBeInstanceOf(FrozenMap)
    expect(sorted.map).toBeInstanceOf(SortedMap)
    expect(intern(seats())).toBe(sorted.map)
    expect(intern(new Map(seats()))).toBe(native.map)
    expect(sorted.map.at(0)[0]).toBe(intern([1, 'A']))
  })

  test('share never puts one sort of map in the place of the other', () => {
    const sorted = numbered(2)
    const native = share(sorted, thaw(sorted))
    expect(native.constructor).toBe(Map)
    expect(native.get(1)).toBe(sorted.get(1))
    const frozen = freeze(thaw(sorted))
    expect(share(frozen, sorted)).toBeInstanceOf(SortedMap)
    expect(share(frozen, sorted).get(1)).toBe(frozen.get(1))
  })

  test.each([5, 500])('share reuses the equal parts of a map of %i, edited or built anew', (size) => {
    const previous = numbered(size)
    expect(share(previous, numbered(size))).toBe(previous)
    for (const base of [previous, numbered(size)]) {
      const next = base
        .with(1, { id: -1, tags: ['a'] })
        .without(2)
        .with(-5, 'new')
      const result = share(previous, next)
      expect(result).toEqual(next)
      expect(result.get(1).tags).toBe(previous.get(1).tags)
      expect(result.get(3)).toBe(previous.get(3))
    }
  })

  test('between versions, equals, difference, share and hash read only entries near the change', () => {
    let reads = 0
    class Counted {
      constructor(id) {
        this.id = id
      }
      [valueKey]() {
        reads++
        return this.id
      }
    }
    const before = new SortedMap(Array.from({ length: 5000 }, (_, id) => [new Counted(id), new Counted(id)]))
    const edit = () => before.with(new Counted(2500), 'changed').with(new Counted(10.5), 0)
    const [after, again] = [edit(), edit()]
    hash(before)
    reads = 0
    expect([equals(before, after), equals(after, again)]).toEqual([false, true])
    expect(difference(before, after).right).toBe('changed')
    expect(share({ map: before }, { map: after }).map).toBe(after)
    expect(share(after, again)).toBe(after)
    expect(hash(after)).toBe(hash(again))
    expect(reads).toBeLessThan(before.size / 5)
  })

  test('no hash is remembered for entries that can still change', () => {
    const map = numbered(100).with(50, Uint8Array.of(1)).with(7, 'other')
    const before = hash(map)
    map.get(50)[0] = 2
    expect(hash(map)).not.toBe(before)
    expect(hash(map)).toBe(hash(new Map(map)))
  })

  test('a view reads it', () => {
    const view = readonlyView({ map: seats() }).map
    expect([view.size, view.get([1, 'A']), view.at(-1)[1], view.indexOf([2, 'B'])]).toEqual([
      3,
      'Ann',
      'Cy',
      1,
    ])
    expect([...view.range([2], [3])]).toEqual([[[2, 'B'], 'Bo']])
    expect([equals(view, seats()), equals(seats(), view), hash(view)]).toEqual([true, true, hash(seats())])
    expect(freeze(view)).toBeInstanceOf(SortedMap)
    expect(view.with([0], 'Al').size).toBe(4)
  })

  test('it prints its entries', () => {
    expect(String(new SortedMap([[[1, 'A'], { n: 1 }]]))).toBe('SortedMap {[1, "A"] => {n: 1}}')
  })

  test('toEqual goes by its entries, and snapshots show them', () => {
    const grown = Array.from(numbered(99)).reduce((map, entry) => map.with(...entry), new SortedMap())
    expect({ map: grown }).toStrictEqual({ map: numbered(99) })
    expect({ map: grown }).not.toEqual({ map: grown.with(5, 'other') })
    expect(numbered(1, String)).toMatchInlineSnapshot(`
      SortedMap {
        Symbol(entries): [
          [
            0,
            "0",
          ],
        ],
      }
    `)
  })
})
