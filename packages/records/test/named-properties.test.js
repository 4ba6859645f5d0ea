import { compare, equals, hash, share } from '@selfsame/equality'
import { freeze, intern, isFrozen, readonlyView, thaw, tuple } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'

const page = (total, items = [1, 2]) => Object.assign(items, { total })
const strings = (template) => template
const cursor = Symbol('cursor')

test('an array is equal to another with the same items, whatever else they carry', () => {
  expect([equals(page(10), page(99)), compare(page(10), [1, 2]), hash(page(10))]).toEqual([
    true,
    0,
    hash([1, 2]),
  ])
})

test('share keeps the named properties of next', () => {
  const previous = page(10)
  expect(share(previous, page(10))).toBe(previous)
  expect(share(previous, page(99)).total).toBe(99)
  expect('total' in share(previous, [1, 2])).toBe(false)
  expect(share([1, 2], page(99)).total).toBe(99)
  expect(share({ moved: previous }, { other: page(99) }).other.total).toBe(99)
})

test.each([(value) => value, freeze])('a list that share copies keeps them too (%#)', (lock) => {
  const previous = lock(page({ rows: 10 }, [{ id: 1 }, { id: 2 }]))
  const result = share(previous, lock(page({ rows: 99 }, [{ id: 1 }, { id: 3 }])))
  expect(result[0]).toBe(previous[0])
  expect([result.total, isFrozen(result)]).toEqual([{ rows: 99 }, lock === freeze])
})

test.each([
  ['a symbol', (value) => Object.assign([1], { [cursor]: value }), cursor],
  ['a name beside a hole', (value) => Object.assign(Array(2).fill(1, 1), { total: value }), 'total'],
  ['a negative index', (value) => Object.assign([1], { '-1': value }), '-1'],
  ['a fraction', (value) => Object.assign([1], { 0.5: value }), '0.5'],
  ['the name constructor', (value) => Object.assign([1], { constructor: value }), 'constructor'],
  ['a name on a long list', (value) => page(value, Array(5000).fill(0)), 'total'],
])('%s counts as a named property', (_, make, key) => {
  const copies = [share(make(1), make(2)), freeze(make(2)), thaw(freeze(make(2))), intern(make(2))]
  expect(copies.map((copy) => copy[key])).toEqual([2, 2, 2, 2])
})

test('a match keeps its index, groups and indices', () => {
  const find = (text) => /(?<letter>b)/d.exec(text)
  for (const match of [share(find('ab'), find('aaab')), freeze(find('aaab')), thaw(find('aaab'))]) {
    expect([match.index, match.input, match.groups.letter, match.indices.groups.letter]).toEqual([
      3,
      'aaab',
      'b',
      [3, 4],
    ])
  }
})

test("a template's strings keep their raw text", () => {
  const escaped = strings`\x41`
  expect(share(strings`A`, escaped).raw).toEqual(['\\x41'])
  expect(freeze(escaped)).toBe(escaped)
  expect([String.raw(thaw(escaped)), Object.keys(thaw(escaped))]).toEqual(['\\x41', ['0']])
})

test('freeze and thaw copy named properties deeply', () => {
  const original = page({ rows: 10 })
  const frozen = freeze(original)
  original.total.rows++
  thaw(frozen).total.rows++
  expect([frozen.total, Object.isFrozen(frozen.total)]).toEqual([{ rows: 10 }, true])
})

test('a frozen array with a writable named property is not deeply frozen', () => {
  expect([isFrozen(Object.freeze(page({}))), isFrozen(Object.freeze(page(1)))]).toEqual([false, true])
})

test('a named property that leads back to its array is a cycle', () => {
  const make = () => {
    const list = [1]
    return Object.assign(list, { owner: { list } })
  }
  expect(errorOf(() => freeze(make()))).toMatchObject({ code: 'cycle', path: ['owner', 'list'] })
  const next = make()
  expect(share(make(), next)).toBe(next)
})

test('intern tells arrays apart by their named properties, at any depth', () => {
  const [ten, plain] = [intern({ rows: page(10) }), intern({ rows: [1, 2] })]
  expect([ten.rows.total, intern({ rows: page(99) }).rows.total, 'total' in plain.rows]).toEqual([
    10,
    99,
    false,
  ])
  expect(intern(page(10))).toBe(ten.rows)
  expect(tuple(1, 2)).toBe(plain.rows)
})

test('a view shows named properties, and guards them', () => {
  const view = readonlyView(page({ rows: 10 }))
  expect(thaw(view).total).toEqual({ rows: 10 })
  expect(errorOf(() => view.total.rows++).code).toBe('read-only')
})

test("a subclass's hidden properties are kept as named ones", () => {
  class Result extends Array {}
  const result = (count) => Object.defineProperty(Result.of(1), 'count', { value: count })
  expect([share(result(1), result(2)).count, freeze(result(2)).count]).toEqual([2, 2])
})

test('a subclass with private fields is kept as it is', () => {
  class Page extends Array {
    #total
    static with(total) {
      const list = Page.of(1, 2)
      list.#total = total
      return list
    }
    get total() {
      return this.#total
    }
  }
  const next = Page.with(99)
  const kept = [share(Page.with(10), next), freeze({ next }).next, thaw(next)]
  expect(kept.map((each) => each === next)).toEqual([true, true, true])
  expect(equals(next, [1, 2])).toBe(true)
})
