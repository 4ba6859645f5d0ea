import { equals } from '@selfsame/equality'
import { merge } from '@selfsame/patch'
import { SortedMap, field, freeze, isFrozen, produce, record } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'
import { nested } from './random.js'

function merging(base, mine, theirs, options) {
  const conflicts = []
  const result = merge(base, mine, theirs, { ...options, onConflict: (conflict) => conflicts.push(conflict) })
  return { result, conflicts, paths: conflicts.map(({ path }) => path) }
}

describe('places', () => {
  test('where both changed one place, mine wins, and onConflict hears of the three values', () => {
    expect(merging({ a: { b: 1, c: 1 } }, { a: { b: 2, c: 1 } }, { a: { b: 3, c: 3 } })).toMatchObject({
      result: { a: { b: 2, c: 3 } },
      conflicts: [{ path: ['a', 'b'], base: 1, mine: 2, theirs: 3 }],
    })
  })

  test.each([
    ['their removal beats my edit inside', { a: { n: 1 } }, { a: { n: 2 } }, {}, {}],
    ['my removal beats their edit inside', { a: { n: 1 } }, {}, { a: { n: 2 } }, {}],
    ['their null beats my edit inside', { a: { n: 1 } }, { a: { n: 2 } }, { a: null }, { a: null }],
    ['my new value beats their removal', { a: 1 }, { a: 2 }, {}, { a: 2 }],
    ['my removal beats their new value', { a: 1 }, {}, { a: 2 }, {}],
    [
      'of two new objects that disagree, mine is kept whole',
      {},
      { a: { x: 1 } },
      { a: { x: 2, y: 1 } },
      { a: { x: 1 } },
    ],
  ])('%s', (_, base, mine, theirs, expected) => {
    const { result, paths } = merging(base, mine, theirs)
    expect([result, paths]).toStrictEqual([expected, [['a']]])
  })

  test('containers that both sides made for different entries are joined', () => {
    const made = (name) => ({
      prefs: { [name]: 1 },
      chats: new Map([['a', [{ id: name }]]]),
      seen: new Set([name]),
    })
    expect(merging({ prefs: null }, made('m'), made('t'))).toEqual({
      result: {
        prefs: { t: 1, m: 1 },
        chats: new Map([['a', [{ id: 't' }, { id: 'm' }]]]),
        seen: new Set('tm'),
      },
      conflicts: [],
      paths: [],
    })
  })

  test('an edit to one thing does not land on another that took its place', () => {
    const base = { open: { id: 1, name: 'Ann', note: '' } }
    const other = { open: { id: 2, name: 'Bo', note: '' } }
    const noted = { open: { ...base.open, note: 'About Ann' } }
    expect(merging(base, other, noted)).toMatchObject({ result: other, paths: [['open']] })
    expect(merging(base, noted, other)).toMatchObject({ result: other, paths: [['open']] })
    expect(merge(base, noted, { open: { ...base.open, id: 9 } })).toEqual({ open: { ...noted.open, id: 9 } })
  })

  test('the result shares the parts of both sides', () => {
    const base = freeze({ a: [1], b: [1], c: [1] })
    const mine = produce(base, ({ a }) => void a.push(2))
    const theirs = produce(base, ({ b }) => void b.push(2))
    const result = merge(base, mine, theirs)
    expect([isFrozen(result), result.a === mine.a, result.b === theirs.b, result.c === base.c]).not.toContain(
      false,
    )
  })

  test('a side that is only a copy has not changed', () => {
    const base = freeze({ rows: [{ at: new Date(0) }], tags: new Set([[1]]) })
    const changed = produce(base, ({ rows }) => void rows.pop())
    expect(merge(base, structuredClone(base), changed)).toBe(changed)
    expect(merge(base, changed, structuredClone(base))).toBe(changed)
  })

  test('maps and sets are merged by key, and so is their order', () => {
    const mapOf = (text) => new Map(Array.from(text, (letter) => [[letter], 0]))
    const merged = merge(mapOf('abc'), mapOf('abcm').set('n', 1), mapOf('tca'))
    expect([...merged.keys()].join('')).toBe('tcamn')
    expect([...merge(new Set('abc'), new Set('bcx'), new Set('xab'))].join('')).toBe('bx')
  })

  test('a SortedMap is merged by key', () => {
    const base = new SortedMap([1, 2, 3].map((key) => [key, { a: 0, b: 0 }]))
    const mine = base.with(1, { a: 1, b: 0 }).with(2, { a: 1, b: 0 }).with(4, {})
    const { result, paths } = merging(base, mine, base.with(1, { a: 0, b: 1 }).without(2).with(0, {}))
    expect([[...result.keys()], result.get(1), paths]).toEqual([[0, 1, 3, 4], { a: 1, b: 1 }, [[2]]])
  })

  test("fields that together break a record's own check are a conflict", () => {
    class Span extends record('Span', { start: field(), end: field() }) {
      constructor(input) {
        super(input)
        if (this.start > this.end) throw new RangeError('backwards')
      }
    }
    expect(merge(Span.of(1, 9), Span.of(2, 9), Span.of(1, 8))).toStrictEqual(Span.of(2, 8))
    expect(merging(Span.of(1, 9), Span.of(7, 9), Span.of(1, 3))).toMatchObject({
      result: Span.of(7, 9),
      paths: [[]],
    })
  })

  test('an optimistic write is rolled back from under later edits', () => {
    const before = freeze({ likes: 1, todos: [{ id: 1, done: false }] })
    const after = freeze({ likes: 2, todos: [...before.todos, { id: 2, done: false }] })
    const later = { likes: 2, todos: [{ id: 1, done: true }, { id: 2, done: true }, { id: 3 }] }
    expect(merge(after, later, before)).toEqual({ likes: 1, todos: [{ id: 1, done: true }, { id: 3 }] })
  })

  test('it goes 1,000 levels deep, and no further', () => {
    const at = (depth) => merge(nested(depth, [0, 0]), nested(depth, [1, 0]), nested(depth, [0, 1]))
    expect(equals(at(999), nested(999, [1, 1]))).toBe(true)
    expect(errorOf(() => at(2000)).code).toBe('too-deep')
  })

  test('a mistaken option is refused', () => {
    expect(() => merge(1, 2, 3, { conflict() {} })).toThrow('merge has no option "conflict"')
    expect(() => merge(1, 2, 3, { onConflict: 'mine' })).toThrow('must be a function')
  })
})

describe('lists', () => {
  const FORMS = {
    letters: (letter) => letter,
    'rows with ids': (letter) => ({ id: letter }),
    'rows without ids': (letter) => ({ text: letter }),
  }

  describe.each(Object.keys(FORMS))('of %s', (form) => {
    test.each([
      ['both push', 'ab', 'abm', 'abt', 'abtm'],
      ['a push during loading', '', 'm', 'stu', 'stum'],
      ['both push the same', 'a', 'ax', 'ax', 'ax'],
      ['one has seen the push of the other', 'a', 'axm', 'atx', 'atxm'],
      ['inserts in different places', 'abc', 'ambc', 'abtc', 'ambtc'],
      ['both remove the same', 'abc', 'ac', 'acx', 'acx'],
      ['each removes another', 'abc', 'bc', 'ab', 'b'],
      ['an insert after what the other removed', 'abc', 'abmc', 'ac', 'amc'],
      ['a push after the other emptied it', 'abc', 'abcm', '', 'm'],
      ['a move and a removal of one item', 'abc', 'bca', 'bc', 'bc'],
      ['moves of different items', 'abcdefg', 'bcadefg', 'abcdgef', 'bcadgef'],
      ['a reversal and a push', 'abc', 'cba', 'abct', 'cbat'],
      ['a push and a reversal', 'abc', 'mabcn', 'cba', 'mcban'],
      ['a reversal and an unshift', 'abc', 'cba', 'tabc', 'tcba'],
      ['both make the same move', 'abcd', 'bcdam', 'tbcda', 'tbcdam'],
    ])('%s', (_, ...texts) => {
      const [base, mine, theirs, expected] = texts.map((text) => Array.from(text, FORMS[form]))
      expect(merging(base, mine, theirs)).toMatchObject({ result: expected, conflicts: [] })
    })

    test('where both move one item, it goes where I put it', () => {
      const [base, mine, theirs] = ['abcde', 'bcdea', 'bcade'].map((text) => Array.from(text, FORMS[form]))
      expect(merging(base, mine, theirs)).toMatchObject({ result: mine, paths: [[]] })
    })
  })

  test.each([[{}], [{ id: 1 }]])('an edit follows its item past an insert or a move (%o)', (extra) => {
    const [a, b, c, added] = ['a', 'b', 'c', 'new'].map((text) => ({
      text,
      done: false,
      ...(extra.id && { id: text }),
    }))
    const [done, renamed] = [
      { ...a, done: true },
      { ...a, text: 'A' },
    ]
    expect(merge([a, b], [added, done, b], [renamed, b])).toEqual([added, { ...done, text: 'A' }, b])
    expect(merge([a, b, c], [done, b, c], [b, c, a])).toEqual([b, c, done])
    expect(merging([a, b], [done, b], [b])).toMatchObject({ result: [b], paths: [[0]] })
  })

  test('an id that both sides add is there once, wherever they put it', () => {
    const { result, paths } = merging([{ id: 1 }], [{ id: 1 }, { id: 2, n: 1 }], [{ id: 2, n: 2 }, { id: 1 }])
    expect([result, paths]).toEqual([[{ id: 1 }, { id: 2, n: 1 }], [[1]]])
  })

  test('items whose ids repeat are not taken for each other', () => {
    const [a, b, c, d] = Array.from('abcd', (text) => ({ id: 'author', text }))
    expect(merge([a, b], [a, b, c], [a, b, d])).toEqual([a, b, d, c])
  })

  test('key tells items apart', () => {
    const key = (item) => item.code
    const merged = merge([{ code: 1, n: 0 }], [{ code: 2, n: 0 }], [{ code: 1, n: 5 }], { key })
    expect(merged).toEqual([{ code: 2, n: 0 }])
  })

  test('what one side put in the place of a leaf that both removed is kept', () => {
    expect(merge(['a'], [], ['t'])).toEqual(['t'])
    expect(merge(['a'], ['m'], [])).toEqual(['m'])
  })

  test('cells are merged by position', () => {
    expect(merge([0, 0, 0, 0], [1, 0, 1, 0], [0, 0, 0, 2])).toEqual([1, 0, 1, 2])
    expect(merge([false, false], [true, false], [false, true])).toEqual([true, true])
    expect(merge(['K', '', ''], ['', '', 'K'], ['K', 'p', ''])).toEqual(['', 'p', 'K'])
    expect(merging([1, 2, 3], [1, 8, 3], [1, 9, 3])).toMatchObject({ result: [1, 8, 3], paths: [[1]] })
  })

  test('a point keeps its length', () => {
    expect(merge([0, 5], [7, 0], [0, 6])).toEqual([7, 0])
  })

  test('both keep the latest few numbers, and both new ones are kept', () => {
    expect(merge([1, 2, 3], [2, 3, 9], [2, 3, 8])).toEqual([2, 3, 8, 9])
  })

  test('an instance with an id stays removed, though the other side replaced it', () => {
    class Task {
      id = 1
    }
    expect(merging([new Task()], [], [new Task()])).toMatchObject({ result: [], paths: [[0]] })
  })
})
