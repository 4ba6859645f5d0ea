import { valueKey } from '@selfsame/core'
import { compare, equals, hash, share } from '@selfsame/equality'
import {
  assign,
  field,
  fieldsOf,
  freeze,
  isFrozen,
  mutableRecord,
  produce,
  record,
  replace,
  thaw,
  toObject,
  toTuple,
} from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

class Point extends record('Point', { x: field({ doc: 'metres east' }), y: field({ default: 0 }) }) {
  get length() {
    return Math.hypot(this.x, this.y)
  }
}

const clamp = (value) => Math.min(1000, Math.max(0, value))

test('a record has names, positions, defaults, methods and conversions', () => {
  const point = new Point({ y: 4, x: 3 })
  expect([point.length, [...point], toTuple(point), String(point)]).toEqual([
    5,
    [3, 4],
    [3, 4],
    'Point(x=3, y=4)',
  ])
  expect([toObject(point), JSON.stringify(point), Object.keys(point)]).toStrictEqual([
    { x: 3, y: 4 },
    '{"x":3,"y":4}',
    ['x', 'y'],
  ])
  expect([Point.of(3, 4), Point.fromRow([4, 3], ['y', 'x']), Point.fromRow([3, 4])]).toStrictEqual([
    point,
    point,
    point,
  ])
  expect([Point.of(3).y, new Point({ x: 3, y: undefined }).y]).toEqual([0, 0])
  expect(() => (point.x = 1)).toThrow(TypeError)
})

test('replace keeps the subclass and leaves the original alone', () => {
  const point = Point.of(3, 4)
  expect([replace(point, { x: 6 }), point]).toStrictEqual([Point.of(6, 4), Point.of(3, 4)])
})

test('fieldsOf describes a type or an instance', () => {
  expect(fieldsOf(Point)).toEqual([
    { name: 'x', doc: 'metres east', compare: true, hasDefault: false },
    { name: 'y', doc: undefined, compare: true, hasDefault: true },
  ])
  expect(fieldsOf(Point.of(1))).toEqual(fieldsOf(Point))
})

test('two record types with the same field values are unequal', () => {
  const Twin = record('Point', { x: field(), y: field() })
  expect([
    equals(Point.of(1, 2), Twin.of(1, 2)),
    equals(Point.of(1, 2), { x: 1, y: 2 }),
    equals(Point.of(1, 2), Point.of(1, 2)),
  ]).toEqual([false, false, true])
})

test('records sort by their fields, in declared order', () => {
  const Version = record('Version', ['major', 'a'])
  const sorted = [Version.of(1, 9), Version.of(1, 10), Version.of(2, 0)]
  expect(sorted.toReversed().sort(compare)).toEqual(sorted)
})

test('an uncompared field is left out of equality, but share and produce see it', () => {
  const Reading = record('Reading', { value: field(), note: field({ compare: false }) })
  const [old, next] = [Reading.of(1, 'old'), Reading.of(1, 'new')]
  expect([equals(old, next), hash(old) === hash(next), compare(old, next)]).toEqual([true, true, 0])
  expect([share([old], [next])[0].note, produce(old, (draft) => void (draft.note = 'new')).note]).toEqual([
    'new',
    'new',
  ])
})

test("a record's own valueKey decides its equality", () => {
  class User extends record('User', ['id', 'name']) {
    [valueKey]() {
      return this.id
    }
  }
  expect(equals(User.of(1, 'Ann'), User.of(1, 'Anne'))).toBe(true)
  expect(share(User.of(1, 'Ann'), User.of(1, 'Anne')).name).toBe('Anne')
})

test('extend adds fields and keeps methods', () => {
  const Point3 = Point.extend('Point3', { z: field({ default: 1 }) })
  const point = Point3.of(3, 4)
  expect([String(point), point.length, point instanceof Point, equals(point, Point.of(3, 4))]).toEqual([
    'Point3(x=3, y=4, z=1)',
    5,
    true,
    false,
  ])
  expect(errorOf(() => Point.extend('Bad', { x: field() })).code).toBe('duplicate-field')
})

test('a default list is never shared in a way that can be edited', () => {
  const original = ['a']
  let made = 0
  const Post = record('Post', {
    tags: field({ default: original }),
    id: field({ defaultFactory: () => [++made] }),
  })
  original.push('b')
  const [first, second] = [new Post(), new Post({})]
  expect(() => first.tags.push('c')).toThrow(TypeError)
  expect([second.tags, first.id, second.id]).toEqual([['a'], [1], [2]])
})

test('parse applies by new, replace, a draft and assignment', () => {
  const fields = { level: field({ parse: clamp }) }
  const Gauge = record('Gauge', fields)
  const dial = mutableRecord('Dial', fields).of(1)
  dial.level = 1500
  const gauges = [
    new Gauge({ level: 1500 }),
    replace(Gauge.of(1), { level: 1500 }),
    produce(Gauge.of(1), (draft) => void (draft.level = 1500)),
    dial,
  ]
  expect(gauges.map((gauge) => gauge.level)).toEqual([1000, 1000, 1000, 1000])
})

test('fields that did not change are not parsed again', () => {
  const Price = record('Price', { cents: field({ parse: (euros) => euros * 100 }), tags: field() })
  const price = Price.of(2, [[1]])
  const copies = [
    replace(price, { tags: [] }),
    produce(price, (draft) => void draft.tags.pop()),
    share(price, Price.of(2, [[1], 2])),
  ]
  expect(copies.map((copy) => copy.cents)).toEqual([200, 200, 200])
})

test("a subclass's constructor checks every copy", () => {
  class Range extends record('Range', ['low', 'high']) {
    constructor(input) {
      super(input)
      if (this.low > this.high) throw new RangeError('low is above high')
    }
  }
  expect(() => replace(Range.of(1, 2), { low: 3 })).toThrow(RangeError)
  expect(() => produce(Range.of(1, 2), (draft) => void (draft.low = 3))).toThrow(RangeError)
})

test('a public class field in a subclass throws, since the record is already frozen', () => {
  class Labelled extends Point {
    label = 'a'
  }
  expect(() => Labelled.of(1)).toThrow(TypeError)
})

describe.each([
  [
    'zod',
    z.string().trim().min(1),
    z.object({ ports: z.array(z.number()) }),
    z.number().default(7),
    z.string().refine(async () => true),
  ],
  [
    'valibot',
    v.pipe(v.string(), v.trim(), v.minLength(1)),
    v.object({ ports: v.array(v.number()) }),
    v.optional(v.number(), 7),
    v.pipeAsync(v.string()),
  ],
])('a %s schema', (_, name, config, retries, slow) => {
  const Server = record('Server', {
    name: field({ parse: name }),
    config: field({ parse: config }),
    retries: field({ parse: retries }),
  })

  test('normalises, and can supply a missing value', () => {
    expect(String(new Server({ name: ' db ', config: { ports: [1] } }))).toBe(
      'Server(name="db", config={ports: [1]}, retries=7)',
    )
  })

  test('refuses with the type, the field and the place inside it', () => {
    expect(errorOf(() => Server.of('db', { ports: [1, 'x'] }))).toMatchObject({
      code: 'invalid-field',
      path: ['config', 'ports', 1],
      message: expect.stringContaining('Server.config cannot be'),
    })
  })

  test('must be synchronous', () => {
    expect(() => record('Slow', { text: field({ parse: slow }) }).of('a')).toThrow(/asynchronous/)
  })
})

test.each([
  [() => new Point({ y: 1 }), 'missing-field', 'Point is missing its field "x"'],
  [() => Point.of(), 'missing-field', 'Point is missing its field "x"'],
  [() => new Point({ x: 1, z: 2 }), 'unknown-field', 'Point has no field "z"'],
  [() => replace(Point.of(1), { z: 2 }), 'unknown-field', 'Point has no field "z"'],
  [() => produce(Point.of(1), (draft) => void (draft.z = 2)), 'unknown-field', 'Point has no field "z"'],
  [
    () => produce(Point.of(1), (draft) => void delete draft.x),
    'missing-field',
    'Point is missing its field "x"',
  ],
  [() => Point.of(1, 2, 3), 'unknown-field', 'Point has 2 fields, but got 3 values'],
  [() => Point.fromRow([1, 2], ['x']), 'unknown-field', 'has 2 cells, but its header has 1'],
  [() => Point.fromRow([1, 2], ['x', ' X']), 'duplicate-field', 'Two columns name Point\'s field "x"'],
  [() => Point.fromRow('1,2'), 'invalid-argument', 'a list, split into cells'],
  [() => new Point(3, 4), 'invalid-argument', 'new Point must be an object of fields'],
  [() => record('Row', ['name', 'age', 'age']), 'duplicate-field', 'two fields named "age"'],
  [() => record('Row', { name: 'string' }), 'invalid-argument', 'Row.name must be declared with field()'],
  [() => field({ defualt: 1 }), 'invalid-argument', 'no option "defualt"'],
  [
    () => record('Age', { years: field({ parse: BigInt }) }).of('ten'),
    'invalid-field',
    'Age.years cannot be "ten"',
  ],
  [() => assign(Point.of(1), { x: 2 }), 'read-only', 'frozen Point'],
  [() => toTuple({ x: 1 }), 'invalid-argument', 'must be a record'],
])('bad input names its cause (%#)', (action, code, text) => {
  expect(errorOf(action)).toMatchObject({ code, message: expect.stringContaining(text) })
})

test('columns named like numbers and keywords keep their declared order', () => {
  const row = record('Row', ['2021', '2020', 'class']).of('a', 'b', 'c')
  expect([[...row], row[2021], String(row)]).toEqual([
    ['a', 'b', 'c'],
    'a',
    'Row(2021="a", 2020="b", class="c")',
  ])
  expect([...replace(row, { 2020: 'x' })]).toEqual(['a', 'x', 'c'])
})

test.each([record, mutableRecord])('no field name is reserved (%#)', (define) => {
  const names = ['constructor', '__proto__', 'toString', 'valueOf', 'equals', 'hashCode', 'length', 'of']
  const Odd = define('Odd', names)
  const odd = Odd.of(...names.keys())
  const edited = produce(replace(odd, { length: 60 }), (draft) => void (draft['__proto__'] = 10))
  expect([Object.keys(odd), [...edited], edited instanceof Odd]).toEqual([
    names,
    [0, 10, 2, 3, 4, 5, 60, 7],
    true,
  ])
  expect(String(odd)).toMatch(/^Odd\(constructor=0, __proto__=1, toString=2/)
  expect(errorOf(() => new Odd({})).code).toBe('missing-field')
})

test('a header matches despite space, case and a byte-order mark, or names the ambiguity', () => {
  const Person = record('Person', ['name', 'age'])
  for (const title of [' Name ', '\ufeffname', 'NAME\r'])
    expect(Person.fromRow([3, 'Ann'], ['age', title]).name).toBe('Ann')
  const Tricky = record('Tricky', ['name', 'Name'])
  expect([...Tricky.fromRow([1, 2], [' Name ', 'name'])]).toEqual([2, 1])
  expect(() => Tricky.fromRow([1, 2], ['NAME', 'name'])).toThrow(
    '"NAME" is ambiguous: it could be Tricky\'s "name" or "Name"',
  )
})

test('printing is faithful', () => {
  const Box = record('Box', ['content'])
  const content = [
    '1',
    1n,
    -0,
    null,
    new Date(0),
    new Map([[1, new Set(['a'])]]),
    Point.of(1),
    { 'a b': undefined },
  ]
  expect(String(Box.of(content))).toBe(
    'Box(content=["1", 1n, -0, null, Date(1970-01-01T00:00:00.000Z), Map {1 => Set {"a"}}, Point(x=1, y=0), {"a b": undefined}])',
  )
})

describe('a mutable record', () => {
  const Cursor = mutableRecord('Cursor', { x: field({ parse: z.number() }), y: field() })

  test('prints, iterates, converts and round-trips as its present values', () => {
    const point = Cursor.of(1, 2)
    const before = hash(point)
    point.x *= 10
    point.y += 10
    expect([String(point), [...point], toObject(point), structuredClone(point)]).toEqual([
      'Cursor(x=10, y=12)',
      [10, 12],
      { x: 10, y: 12 },
      { x: 10, y: 12 },
    ])
    expect(equals(new Cursor(JSON.parse(JSON.stringify(point))), point)).toBe(true)
    expect([hash(point) === before, hash(point) === hash(Cursor.of(10, 12))]).toEqual([false, true])
    expect(() => (point.z = 1)).toThrow(TypeError)
    expect(() => delete point.x).toThrow(TypeError)
  })

  test('assign changes every field or none', () => {
    const point = Cursor.of(1, 2)
    expect(() => assign(point, { y: 5, x: 'bad' })).toThrow('Cursor.x cannot be "bad"')
    expect([...point]).toEqual([1, 2])
    expect([...assign(point, { y: 5, x: 4 })]).toEqual([4, 5])
  })

  test('is copied by freeze, and is writable again after thaw', () => {
    const point = Cursor.of(1, 2)
    const frozen = freeze(point)
    point.x = 9
    expect([frozen.x, frozen instanceof Cursor, isFrozen(frozen), isFrozen(point)]).toEqual([
      1,
      true,
      true,
      false,
    ])
    expect(errorOf(() => (frozen.x = 2)).code).toBe('read-only')
    expect(assign(thaw(frozen), { x: 2 }).x).toBe(2)
  })
})

test('a default that cannot be locked is copied for each instance', () => {
  const Packet = record('Packet', { bytes: field({ default: new Uint8Array(1) }) })
  new Packet().bytes[0] = 9
  expect(new Packet().bytes[0]).toBe(0)
})

test("a nested record's error has the whole path", () => {
  const Line = record('Line', { from: field({ parse: (input) => new Point(input) }) })
  expect(errorOf(() => Line.of({}))).toMatchObject({ code: 'missing-field', path: ['from', 'x'] })
})
