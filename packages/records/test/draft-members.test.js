import { SortedMap, freeze, produce } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'

describe("searching a list's draft", () => {
  test('finds a frozen row that was put in, so that it and no other is deleted', () => {
    const row = freeze({ id: 0 })
    const base = freeze([{ id: 1 }, { id: 2 }])
    const result = produce(base, (list) => {
      list.unshift(row)
      list.splice(list.indexOf(row), 1)
    })
    expect(result).toBe(base)
  })

  test('finds an item by its draft or by its original, edited or not', () => {
    const base = freeze([{ id: 1 }, new Date(0), new Map(), [2]])
    produce(base, (list) => {
      const search = (item) => [list.indexOf(item), list.lastIndexOf(item), list.includes(item)]
      const expected = base.map((_, position) => [position, position, true])
      expect(base.map(search)).toEqual(expected)
      list[0].id = 5
      list[1].setTime(5)
      expect(base.map(search)).toEqual(expected)
      expect(list.map(search)).toEqual(expected)
      expect(search(freeze([2]))).toEqual([-1, -1, false])
    })
  })

  test('tells apart the drafts of one object that stands in two places', () => {
    const row = freeze({ id: 1 })
    produce(freeze({ list: [row, row], selected: row }), ({ list, selected }) => {
      expect([list.indexOf(list[1]), list.lastIndexOf(list[0])]).toEqual([1, 0])
      expect([list.indexOf(row), list.lastIndexOf(row), list.indexOf(selected)]).toEqual([0, 1, 0])
    })
  })

  test('takes a starting position and NaN as the language does', () => {
    const row = freeze({})
    produce([NaN, 1], (list) => {
      list.push(row)
      expect([list.includes(NaN), list.includes(NaN, 1), list.indexOf(NaN)]).toEqual([true, false, -1])
      expect([list.indexOf(row, -1), list.includes(row, 3), list.lastIndexOf(row, undefined)]).toEqual([
        2,
        false,
        -1,
      ])
    })
  })
})

describe("a set's draft", () => {
  const members = (recipe) => [...produce(new Set([{ n: 1 }]), (set) => void recipe(set, ...set))]

  test("keeps a value that was added after its member's edit, when that member is deleted", () => {
    const result = members((set, a) => {
      a.n = 2
      set.add({ n: 1 })
      expect([set.size, freeze([...set])]).toEqual([2, [{ n: 2 }, { n: 1 }]])
      set.delete(a)
      expect([set.size, set.has(a), set.has({ n: 1 })]).toEqual([1, false, true])
    })
    expect(result).toEqual([{ n: 1 }])
  })

  test('keeps the edited member, when that value is deleted again', () => {
    const result = members((set, a) => {
      a.n = 2
      set.add({ n: 1 }).delete({ n: 1 })
    })
    expect(result).toEqual([{ n: 2 }])
  })

  test('counts an equal value as the member itself', () => {
    expect(members((set, a) => expect([set.add({ n: 1 }).size, set.delete(a)]).toEqual([1, true]))).toEqual(
      [],
    )
  })

  test('adds a value anew after its member was deleted, whatever happens to the old draft', () => {
    const result = members((set, a) => {
      set.delete(a)
      set.add({ n: 1 })
      a.n = 2
    })
    expect(result).toEqual([{ n: 1 }])
  })

  test.for([
    ['an empty set', [], [{ n: 2 }]],
    ['a set that has its value', [{ n: 1 }], [{ n: 1 }, { n: 2 }]],
  ])('keeps the edit to a member that was moved into %s', ([, had, expected]) => {
    const result = produce({ from: new Set([{ n: 1 }]), to: new Set(had) }, ({ from, to }) => {
      const [a] = from
      from.delete(a)
      expect(to.add(a).size).toBe(1)
      a.n = 2
      expect(to.has(a)).toBe(true)
    })
    expect([[...result.from], [...result.to]]).toEqual([[], expected])
  })

  test("keeps the edit to a list's item that was added, and to a member of a union", () => {
    const result = produce({ list: [{ n: 1 }], set: new Set() }, (draft) => {
      draft.set = draft.set.add(draft.list[0]).union(new Set([0]))
      draft.list[0].n = 2
    })
    expect([...result.set]).toEqual([{ n: 2 }, 0])
  })
})

describe("a SortedMap's draft", () => {
  const base = freeze({ map: new SortedMap([10, 20, 30].map((key) => [key, { n: key }])) })

  test('answers at, indexOf and range with its edits so far, and gives drafts', () => {
    const result = produce(base, ({ map }) => {
      map.set(5, { n: 5 }).delete(20)
      expect([map.at(0), map.at(3), map.indexOf(30), map.indexOf(20)]).toEqual([
        [5, { n: 5 }],
        undefined,
        2,
        -1,
      ])
      map.at(-1)[1].n++
      for (const [, value] of map.range(6, 30)) value.n = 0
      expect(map).toSatisfy((draft) => String(draft) === String(freeze(draft)))
      expect(errorOf(() => map.at(0.5)).code).toBe('invalid-argument')
    })
    expect(result.map).toEqual(
      new SortedMap([
        [5, { n: 5 }],
        [10, { n: 0 }],
        [30, { n: 31 }],
      ]),
    )
  })

  test('keeps a range to its bounds while keys come and go', () => {
    produce(base, ({ map }) => {
      const seen = []
      for (const [key] of map.range(10, 30)) {
        seen.push(key)
        if (key === 10) map.set(15, {}).delete(key)
      }
      expect(seen).toEqual([10, 15, 20])
    })
  })

  test('gives another version from with and without, which shares the drafts of its values', () => {
    const result = produce(base, (draft) => {
      const { map } = draft
      const first = map.get(10)
      draft.map = map.with(40, { n: 40 }).without(20)
      first.n = 0
      expect([[...map.keys()], map.without(0) === map]).toEqual([[10, 20, 30], true])
    })
    expect(result.map).toEqual(
      new SortedMap([
        [10, { n: 0 }],
        [30, { n: 30 }],
        [40, { n: 40 }],
      ]),
    )
  })

  test('answers nothing after its recipe', () => {
    let map
    produce(base, (draft) => void ({ map } = draft))
    for (const name of ['at', 'indexOf', 'range', 'with', 'without'])
      expect(errorOf(() => map[name](10)).code).toBe('read-only')
  })
})

test('each version of a large table by number keeps its own rows, whichever is edited next', () => {
  const first = freeze(Object.fromEntries(Array.from({ length: 200 }, (_, id) => [id, 0])))
  const edit = (table, id) => produce(table, (draft) => void (draft[id] = 1))
  const second = edit(first, 1)
  const third = produce(second, (draft) => {
    draft[2] = 1
    expect(freeze(draft)[2]).toBe(1)
    draft[2] = 0
    draft[3] = 1
  })
  const fewer = produce(third, (draft) => void delete draft[1])
  const versions = [first, second, third, fewer, edit(second, 4), edit(third, 5), edit(edit(fewer, 200), 6)]
  const edited = versions.map((table) =>
    Object.keys(table)
      .filter((id) => table[id])
      .join(),
  )
  expect(edited).toEqual(['', '1', '1,3', '3', '1,4', '1,3,5', '3,6,200'])
  expect(versions.every(Object.isFrozen)).toBe(true)
})
