import { equals } from '@selfsame/equality'
import { FrozenMap, FrozenSet, field, freeze, isFrozen, produce, record } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { current, produce as immerProduce, isDraft, original } from 'immer'
import { expect, test } from 'vitest'

class Point extends record('Point', { x: field(), y: field() }) {
  get length() {
    return Math.hypot(this.x, this.y)
  }
}

test('of three aliases of one point, only the edited one changes', () => {
  const point = Point.of(1, 2)
  const result = produce(freeze([point, point, point]), (draft) => void (draft[1].x = 9))
  expect(result).toStrictEqual([point, Point.of(9, 2), point])
  expect([result[0] === point, point.x]).toEqual([true, 1])
})

test.each([
  ['replacing a part by an equal copy', (draft) => void (draft.part = { x: 1 })],
  ['an edit and its undoing', (draft) => void (draft.part.x++, draft.part.x--)],
  ['a push and a pop', (draft) => void (draft.list.push(1), draft.list.pop())],
  ['swapping equal rows', (draft) => void draft.list.reverse()],
  ['only reading', (draft) => void JSON.stringify([draft, ...draft.map, ...draft.set])],
  ['setting an equal entry', (draft) => void draft.map.set([1], { n: 1 })],
  ['returning an equal copy', (draft) => ({ ...draft })],
])('%s gives the same state object', (_, recipe) => {
  const base = freeze({
    part: { x: 1 },
    list: [[1], [1]],
    map: new Map([[[1], { n: 1 }]]),
    set: new Set([[1]]),
    date: new Date(0),
  })
  expect(produce(base, recipe)).toBe(base)
})

test('a new order of keys, and the sign of zero, are changes', () => {
  const base = freeze({ a: 0, b: 1 })
  expect(Object.keys(produce(base, (draft) => void (delete draft.a, (draft.a = 0))))).toEqual(['b', 'a'])
  expect(produce(base, (draft) => void (draft.a = -0)).a).toBe(-0)
})

test('a map in a draft is looked up by value, before and after it is written to', () => {
  const base = freeze({
    map: new Map([
      [{ x: 1 }, { n: 1 }],
      [{ x: 2 }, { n: 2 }],
      [{ x: 3 }, { n: 3 }],
    ]),
  })
  const result = produce(base, ({ map }) => {
    map.get({ x: 1 }).n = 10
    expect(map.delete({ x: 2 })).toBe(true)
    map.set({ x: 4 }, { n: 0 }).set({ x: 4 }, { n: 4 })
    expect([map.has({ x: 2 }), map.has({ x: 4 }), map.size, map instanceof Map]).toEqual([
      false,
      true,
      3,
      true,
    ])
  })
  expect(result.map).toBeInstanceOf(FrozenMap)
  expect([...result.map]).toEqual([
    [{ x: 1 }, { n: 10 }],
    [{ x: 3 }, { n: 3 }],
    [{ x: 4 }, { n: 4 }],
  ])
  expect(result.map.get({ x: 3 })).toBe(base.map.get({ x: 3 }))
  expect([base.map.size, base.map.get({ x: 1 }).n]).toEqual([3, 1])
})

test("a map's values can be edited while it is iterated", () => {
  const result = produce(new FrozenMap([['a', [1]]]), (draft) => {
    for (const list of draft.values()) list.push(2)
    for (const [, list] of draft) list.push(3)
    draft.forEach((list) => list.push(4))
  })
  expect(result.get('a')).toEqual([1, 2, 3, 4])
})

test('a set in a draft is looked up by value, and its members can be edited', () => {
  const result = produce(new FrozenSet([[1], [2], [3]]), (draft) => {
    expect([
      draft.delete([2]),
      draft.add([1]).size,
      draft.has([3]),
      draft.isSubsetOf(new Set([[1], [3]])),
    ]).toEqual([true, 2, true, true])
    for (const member of draft) if (member[0] === 3) member.push(4)
    draft.add([5])
  })
  expect([result instanceof FrozenSet, [...result]]).toEqual([true, [[1], [3, 4], [5]]])
})

test('dates, binary data and URLs can be edited without touching the base', () => {
  const make = (n) => ({
    date: new Date(n),
    bytes: Uint8Array.of(n),
    url: new URL(`https://example.com/?n=${n}`),
  })
  const base = freeze(make(1))
  const result = produce(base, (draft) => {
    draft.date.setTime(2)
    draft.bytes[0] = 2
    draft.url.searchParams.set('n', '2')
  })
  expect([equals(base, make(1)), equals(result, make(2)), isFrozen(result)]).toEqual([true, true, true])
})

test("the caller's own objects are neither frozen nor changed", () => {
  const base = { list: [{ id: 1 }] }
  const mine = { tags: [] }
  let draftInside
  const result = produce(base, (draft) => {
    draftInside = mine.first = draft.list[0]
    draft.list.push(mine)
    mine.tags.push('late')
  })
  expect(result).toEqual({ list: [{ id: 1 }, { tags: ['late'], first: { id: 1 } }] })
  expect([base, base.list, base.list[0], mine, mine.tags].some(Object.isFrozen)).toBe(false)
  expect(mine.first === draftInside).toBe(true)
})

test('drafts that are moved, filtered and spread keep their edits and references', () => {
  const base = freeze({ todo: [Point.of(1, 0), Point.of(2, 0), Point.of(3, 0)], done: new Map() })
  const result = produce(base, (draft) => {
    const [first] = draft.todo
    draft.todo = draft.todo.filter((point) => point !== first)
    draft.done.set('first', { first })
    first.y = 5
  })
  expect(result.done.get('first').first).toStrictEqual(Point.of(1, 5))
  expect(result.todo[0]).toBe(base.todo[1])
})

test('something frozen that a recipe puts in can be edited too', () => {
  const template = freeze({ tags: ['a'] })
  const result = produce({}, (draft) => {
    draft.copy = template
    draft.copy.tags.push('b')
  })
  expect([result.copy.tags, template.tags]).toEqual([['a', 'b'], ['a']])
})

test("it is an immer draft, and a record's getters see the edits", () => {
  const base = freeze({ point: Point.of(0, 4), n: 1 })
  produce(base, (draft) => {
    draft.point.x = 3
    expect([isDraft(draft), original(draft) === base, current(draft).point.x, draft.point.length]).toEqual([
      true,
      true,
      3,
      5,
    ])
    expect(equals(draft.point, Point.of(3, 4))).toBe(true)
  })
})

test("immer's global settings stay as they were", () => {
  produce(freeze({ map: new Map() }), (draft) => void draft.map.set(1, 2))
  expect(Object.isFrozen(immerProduce({ a: 1 }, (draft) => void draft.a++))).toBe(true)
  expect(() => immerProduce(new Map(), () => {})).toThrow(/MapSet|minified error nr: 0/)
})

test('__proto__ stays data in a draft', () => {
  const result = produce(freeze({ list: [] }), (draft) => {
    draft.list.push(1)
    draft['__proto__'] = { admin: true }
  })
  expect([JSON.stringify(result), result.admin]).toEqual([
    '{"list":[1],"__proto__":{"admin":true}}',
    undefined,
  ])
})

test('a recipe can return a replacement, also for a primitive or a draft', () => {
  expect([produce(1, (n) => n + 1), produce([1], () => [2]), produce(null, () => {})]).toEqual([2, [2], null])
  expect(
    produce(
      { inner: [1] },
      (draft) => void (draft.inner = produce(draft.inner, (list) => void list.push(2))),
    ),
  ).toEqual({ inner: [1, 2] })
})

test('an invalid record deep in a draft is reported with its path', () => {
  const Age = record('Age', { years: field({ parse: BigInt }) })
  const error = errorOf(() => produce({ rows: [Age.of(1)] }, (draft) => void (draft.rows[0].years = 'ten')))
  expect(error).toMatchObject({ code: 'invalid-field', path: ['rows', 0, 'years'] })
})

test.each([
  [(draft) => draft.list.push(1), 'invalid-argument', 'both edited its draft and returned a value'],
  [async () => {}, 'invalid-argument', 'returned a promise'],
  [(draft) => void draft.list.push(draft), 'cycle', 'at .list[0]'],
  ['recipe', 'invalid-argument', "produce's recipe must be a function"],
])('a mistaken recipe is refused (%#)', (recipe, code, text) => {
  expect(errorOf(() => produce({ list: [] }, recipe))).toMatchObject({
    code,
    message: expect.stringContaining(text),
  })
})

test('a draft cannot be used after its recipe', () => {
  let leaked
  produce({ list: [], map: new Map() }, (draft) => void (leaked = { ...draft }))
  expect(() => leaked.list.push(1)).toThrow('after its recipe returned')
  expect(() => leaked.map.set(1, 1)).toThrow('after its recipe returned')
})

test('an array in a draft refuses what is no position, and ignores a deletion past its end', () => {
  const base = freeze([1, 2])
  for (const key of [-1, 1.5, 'name']) {
    expect(errorOf(() => produce(base, (draft) => void (draft[key] = 7)))).toMatchObject({
      code: 'invalid-argument',
      path: [String(key)],
    })
  }
  expect(produce(base, (draft) => void Reflect.deleteProperty(draft, 5))).toBe(base)
})

test("adding a set member's old value, after editing that member, keeps both", () => {
  const result = produce(new FrozenSet([{ n: 1 }]), (draft) => {
    for (const member of draft) member.n = 2
    draft.add({ n: 1 })
  })
  expect([...result]).toEqual([{ n: 2 }, { n: 1 }])
})
