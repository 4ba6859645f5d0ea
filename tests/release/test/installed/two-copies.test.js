import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'

const { consumers } = inject('release')
// Node's own loader, and not the test runner's.
const load = ({ folder }) => createRequire(import.meta.url)(join(folder, 'everything.js'))
const scoped = load(consumers.registry)
const root = load(consumers.git)

/** For each kind, how one copy makes it. Values made from the same number are equal, and no others. */
function makersOf({
  FrozenMap,
  FrozenSet,
  byIdentity,
  defineValueType,
  field,
  freeze,
  intern,
  record,
  valueKey,
}) {
  class Point extends record('Point', { x: field() }) {}
  class Money {
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    [valueKey]() {
      return [this.#cents]
    }
  }
  class Decimal {
    constructor(digits) {
      this.digits = digits
    }
  }
  defineValueType(Decimal, ({ digits }) => digits)
  const marked = [0, 1, 2].map(() => byIdentity({ looks: 'the same' }))
  return {
    'frozen data': (n) => freeze({ rows: [{ n }] }),
    'interned data': (n) => intern({ b: [n], a: 0 }),
    'a frozen map': (n) => new FrozenMap([[[n], { n }]]),
    'a frozen set': (n) => new FrozenSet([[n]]),
    'a frozen date': (n) => freeze(new Date(n)),
    'a record': (n) => new Point({ x: [n] }),
    'a valueKey instance': (n) => new Money(n),
    'a defineValueType instance': (n) => new Decimal(n),
    'a byIdentity object': (n) => marked[n],
  }
}

test('the copies share no code', () => {
  expect(Object.keys(scoped)).toEqual(Object.keys(root))
  expect(Object.keys(scoped).filter((name) => scoped[name] === root[name])).toEqual(['valueKey'])
})

describe.for([
  ['the packages', scoped, root],
  ['the root package', root, scoped],
])('made by %s', ([, maker, user]) => {
  describe.for(Object.entries(makersOf(maker)))('%s', ([, make]) => {
    test('has the same equality, hash and order in the other copy', () => {
      expect(user.equals(make(1), make(1))).toBe(true)
      expect(user.equals(make(1), make(2))).toBe(false)
      expect(user.hash(make(1))).toBe(maker.hash(make(1)))
      expect(user.compare(make(1), make(1))).toBe(0)
      expect(Math.sign(user.compare(make(1), make(2)))).toBe(Math.sign(maker.compare(make(1), make(2))))
    })

    test('keeps its value when the other copy freezes or interns it', () => {
      expect(maker.equals(user.freeze([make(1)]), [make(1)])).toBe(true)
      expect(user.intern([make(1)])).toBe(user.intern([make(1)]))
      expect(user.intern([make(1)])).not.toBe(user.intern([make(2)]))
    })

    test.for(['ValueMap', 'FrozenMap'])("is a key in the other copy's %s", (type) => {
      const map = new user[type]([[make(1), 'one']])
      expect([map.get(make(1)), map.get(make(2))]).toEqual(['one', undefined])
    })

    test("is a key for the other copy's memoize", () => {
      const memoized = user.memoize(() => {})
      for (const n of [1, 1, 2]) memoized({ nested: make(n) })
      expect(memoized.stats()).toMatchObject({ hits: 1, misses: 2 })
    })

    test("is state in the other copy's store, where an equal one changes nothing", () => {
      const store = user.createStore({ held: make(1) })
      const before = store.get()
      store.set({ held: make(1) })
      expect(store.get()).toBe(before)
      store.update((draft) => void (draft.held = make(2)))
      expect(maker.equals(store.get(), { held: make(2) })).toBe(true)
    })
  })

  test('frozen maps, sets and dates equal and find the ones that the other copy froze', () => {
    const data = () => ({ map: new Map([[[1], 2]]), set: new Set([[1]]), date: new Date(0) })
    const [theirs, ours] = [maker.freeze(data()), user.freeze(data())]
    expect(user.equals(theirs, ours)).toBe(true)
    expect(new user.ValueSet([ours]).has(theirs)).toBe(true)
    expect(user.intern(theirs)).toBe(user.intern(ours))
    expect(user.fingerprint(theirs)).toBe(maker.fingerprint(ours))
  })

  test("a record's uncompared field is left out by the other copy too", () => {
    const Note = maker.record('Note', { id: maker.field(), seen: maker.field({ compare: false }) })
    expect(new user.ValueSet([Note.of(1, 'today')]).has(Note.of(1, 'yesterday'))).toBe(true)
  })

  test('a record keeps its class through the other copy', () => {
    class Point extends maker.record('Point', { x: maker.field() }) {}
    const codec = user.createCodec({ types: [Point] })
    const results = [
      user.replace(Point.of(1), { x: 2 }),
      user.produce(Point.of(1), (draft) => void draft.x++),
      codec.parse(codec.stringify(Point.of(2))),
    ]
    expect(results).toStrictEqual([Point.of(2), Point.of(2), Point.of(2)])
  })
})
