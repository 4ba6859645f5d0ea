import { createCodec, fingerprint, parse, stringify } from '@selfsame/codec'
import { defineValueType } from '@selfsame/core'
import { equals } from '@selfsame/equality'
import { freeze, isFrozen, produce, readonlyView } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'
import golden from './fixtures/array-properties.json' with { type: 'json' }

const textOf = (...table) => JSON.stringify({ selfsame: 1, value: table })

describe('an array with named properties', () => {
  const page = Object.assign(['a', 'b'], { total: 10, [Symbol.for('next')]: { after: 'b' } })

  // A text like this is in people's databases. If this fails, the code is wrong: never update the fixture.
  test('keeps them, as the fixture says', () => {
    expect([stringify(page), stringify(freeze(page))]).toEqual([golden.text, golden.text])
    const parsed = parse(golden.text)
    expect([Array.isArray(parsed), isFrozen(parsed), Object.assign({}, parsed)]).toEqual([
      true,
      true,
      Object.assign({}, page),
    ])
  })

  test('has the fingerprint of its items, which it equals', () => {
    expect([fingerprint(page), fingerprint(['a', 'b'])]).toEqual([golden.fingerprint, golden.fingerprint])
  })

  test('can be a match', () => {
    expect({ ...parse(stringify(/(?<letter>b)/.exec('aab'))) }).toMatchObject({
      0: 'b',
      index: 2,
      groups: { letter: 'b' },
    })
  })

  test.each([
    ['next', () => {}],
    ['sort', 'name'],
  ])('is refused at its property %s', (name, value) => {
    const rows = Object.assign([1], { [name]: value })
    expect(errorOf(() => stringify({ rows }))).toMatchObject({ code: 'not-portable', path: ['rows', name] })
  })

  test.each([[[5]], [[[], 'total']], ...['0', 'length', '__proto__', 'map'].map((key) => [[[], key, -1]])])(
    'is not read from the items %j',
    (items) => {
      expect(errorOf(() => parse(textOf(['Array', ...items]))).code).toBe('invalid-text')
    },
  )
})

describe('a built-in with state of its own', () => {
  class Tagged extends Map {
    constructor(entries, tag) {
      super(entries)
      this.tag = tag
    }
  }
  class Secret extends Date {
    #zone
    constructor(time, zone) {
      super(time)
      this.#zone = zone
    }
    get zone() {
      return this.#zone
    }
  }

  test.each([
    ['a subclass', new Tagged([], 'a')],
    ['a frozen one', freeze(new Tagged([], 'a'))],
    ['one with a private field', new Secret(0, 'UTC')],
    ['a date with a property', Object.assign(new Date(0), { zone: 'UTC' })],
  ])('%s is not portable', (_, at) => {
    for (const write of [stringify, fingerprint]) {
      expect(errorOf(() => write({ at }))).toMatchObject({ code: 'not-portable', path: ['at'] })
    }
  })

  test('is revived from its content and its properties, once its class is in types', () => {
    const codec = createCodec({
      types: { Tagged: { type: Tagged, revive: ([map, { tag }]) => new Tagged(map, tag) } },
    })
    const value = new Tagged([[1, 2]], 'a')
    const parsed = codec.parse(codec.stringify(readonlyView(value)))
    expect([parsed instanceof Tagged, parsed.tag, equals(parsed, value), isFrozen(parsed)]).toEqual([
      true,
      'a',
      true,
      true,
    ])
    expect(codec.fingerprint(parsed)).toBe(codec.fingerprint(value))
    expect(codec.fingerprint(new Tagged([[1, 2]], 'b'))).not.toBe(codec.fingerprint(value))
  })

  test('is refused if revive loses the state', () => {
    const codec = createCodec({
      types: { Tagged: { type: Tagged, revive: ([map]) => new Tagged(map, 'b') } },
    })
    expect(errorOf(() => codec.parse(codec.stringify(new Tagged([], 'a')))).code).toBe('invalid-text')
  })

  test('needs a key if its state is private', () => {
    class Keyed extends Secret {}
    const codec = createCodec({ types: { Keyed: { type: Keyed, revive: (key) => new Keyed(...key) } } })
    expect(errorOf(() => codec.stringify(new Keyed(0, 'UTC'))).message).toContain('defineValueType')
    defineValueType(Keyed, (date) => [date.getTime(), date.zone])
    expect(codec.parse(codec.stringify(new Keyed(0, 'UTC'))).zone).toBe('UTC')
  })
})

test.each([
  [Date, 0],
  [Map, [[1, 2]]],
  [Set, [1]],
  [Uint8Array, [1]],
  [Array, 'a'],
])('a subclass of %o with no state is written as the built-in', (Type, content) => {
  const [plain, derived] = [new Type(content), new (class extends Type {})(content)]
  expect([stringify(derived), fingerprint(derived)]).toEqual([stringify(plain), fingerprint(plain)])
})

test.each(['Date', 'Map', 'Set', 'Symbol', 'Uint8Array', 'URL', 'SortedMap'])(
  'a class that only claims to be a %s is not portable',
  (tag) => {
    class Pretender {
      get [Symbol.toStringTag]() {
        return tag
      }
    }
    for (const write of [stringify, fingerprint])
      expect(errorOf(() => write(new Pretender())).code).toBe('not-portable')
  },
)

test('a view on a detached buffer has no bytes', () => {
  const view = new DataView(new ArrayBuffer(4))
  structuredClone(view.buffer, { transfer: [view.buffer] })
  const empty = new DataView(new ArrayBuffer(0))
  expect([stringify(view), fingerprint(view)]).toEqual([stringify(empty), fingerprint(empty)])
})

test('a draft is written as it stands at each call', () => {
  const make = (last) => ({
    rows: ['long enough to have a digest'.repeat(3), last],
    map: new Map([[1, last]]),
    at: new Date(last),
  })
  const written = []
  produce(freeze(make(1)), (draft) => {
    written.push(stringify(draft), fingerprint(draft))
    draft.rows[1] = 2
    draft.map.set(1, 2)
    draft.at.setTime(2)
    written.push(stringify(draft), fingerprint(draft))
  })
  expect(written).toEqual([1, 2].flatMap((last) => [stringify(make(last)), fingerprint(make(last))]))
})

test("a stored text still opens if an object in it has the mark of Vue's vnodes", () => {
  const parsed = parse(textOf({ __v_isVNode: 1 }, true))
  expect([parsed, Object.isFrozen(parsed)]).toEqual([{ __v_isVNode: true }, true])
})
