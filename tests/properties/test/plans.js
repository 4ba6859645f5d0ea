// A plan is plain JSON that describes a value of any kind. `build` makes a fresh value from it, and `spell`
// says, with no help from the library, which plans describe equal values.
import { byIdentity, defineValueType, valueKey } from '@selfsame/core'
import { SortedMap, field, mutableRecord, record } from '@selfsame/records'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'

export class Keyed {
  #key
  constructor(key) {
    this.#key = key
  }
  [valueKey]() {
    return this.#key
  }
}

class Borrowed {
  constructor(id) {
    this.id = id
  }
}
defineValueType(Borrowed, (instance) => instance.id)

class JavaLike {
  constructor(id) {
    this.id = id
  }
  equals(other) {
    return other instanceof JavaLike && other.id === this.id
  }
  hashCode() {
    return this.id % 2
  }
}

class Stateless extends Date {}

class Zoned extends Date {
  constructor(time, zone) {
    super(time)
    this.zone = { name: zone }
  }
}

class Labelled extends Map {
  constructor(label) {
    super([[1, 2]])
    this.label = label
  }
}

class Secretive extends Set {
  #secret = 1
  reveal() {
    return this.#secret
  }
}

class Impostor {
  constructor(tag) {
    this[Symbol.toStringTag] = tag
  }
}

const fields = { first: field(), second: field(), note: field({ compare: false }) }
const RECORDS = [record('Pair', fields), record('Pair', fields), mutableRecord('Cell', fields)]
const SYMBOLS = [Symbol('s'), Symbol('s'), Symbol.for('s')]
const KEYS = ['a', 'b', '0', '', '__proto__', 'constructor', 'valueOf', 'equals', 'hashCode', ...SYMBOLS]

const BY_REFERENCE = [
  () => {},
  new Error('e'),
  Promise.resolve(),
  byIdentity({}),
  byIdentity([]),
  new WeakMap(),
  { $$typeof: Symbol.for('react.transitional.element') },
  Math,
  JSON,
  new Secretive(),
  new Secretive(),
  ...['Date', 'Map', 'Symbol', 'Uint8Array'].map((tag) => new Impostor(tag)),
]

const constant = (value) => [() => value]

// Each row holds the ways to make one value. No two rows are equal.
const LEAVES = [
  [() => 0, () => -0],
  ...[1, 2, 1.5, NaN, Infinity, 2 ** 32, 1n, '1', '', 'a', '\ud800', true, false, null, undefined].map(
    constant,
  ),
  ...SYMBOLS.map(constant),
  ...BY_REFERENCE.map(constant),
  ...[0, 1, NaN].map((time) => [() => new Date(time), () => new Stateless(time)]),
  ...['Tokyo', 'Lima'].map((zone) => [() => new Zoned(0, zone)]),
  ...['a', 'b'].map((label) => [() => new Labelled(label)]),
  ...[1, '1', true, 1n, NaN, SYMBOLS[0]].map((value) => [() => Object(value)]),
  [() => Object(0), () => Object(-0)],
  [() => /a/g],
  [() => /a/i],
  [() => new URL('https://example.com/a'), () => new URL('https://EXAMPLE.com:443/a')],
  [() => new URLSearchParams('a=1')],
  [() => new URLSearchParams('a=2')],
  [() => Uint8Array.of(1, 2), () => Uint8Array.of(0, 1, 2).subarray(1)],
  [() => Uint8Array.of(1)],
  [() => new Uint8Array()],
  [() => Int8Array.of(1, 2)],
  [() => Float64Array.of(0.5)],
  [() => Uint8Array.of(1, 2).buffer],
  [() => new DataView(Uint8Array.of(1, 2).buffer), () => new DataView(Uint8Array.of(0, 1, 2).buffer, 1)],
  [() => Temporal.PlainDate.from('2020-01-01')],
  [() => Temporal.Instant.from('2020-01-01T00:00Z')],
  [() => Temporal.Instant.from('2020-01-01T00:00:00.5Z')],
  [() => Temporal.Duration.from({ seconds: 1 })],
  [() => Temporal.Duration.from({ milliseconds: 1000 })],
  ...[1, 2].map((id) => [() => new Borrowed(id)]),
  ...[1, 2, 3, 5].map((id) => [() => new JavaLike(id)]),
]

const leafFrom = (count) => fc.tuple(fc.constant('leaf'), fc.nat(count - 1))
const list = (item) => fc.array(item, { maxLength: 4 })
// An array's named property, if it has one.
const total = fc.constantFrom(undefined, undefined, undefined, 10, 99)

function plansFrom(leaf, keyCount) {
  return fc.letrec((tie) => {
    const part = tie('plan')
    const member = { maxLength: 3, selector: (plan) => spell(plan) }
    const entry = { maxLength: 3, selector: ([key]) => spell(key) }
    return {
      plan: fc.oneof(
        { maxDepth: 4, depthSize: 'small' },
        { weight: 2, arbitrary: leaf },
        { weight: 2, arbitrary: fc.tuple(fc.constant('array'), list(part), total) },
        {
          weight: 2,
          arbitrary: fc.tuple(
            fc.constant('object'),
            fc.uniqueArray(fc.tuple(fc.nat(keyCount - 1), part), { maxLength: 4, selector: ([key]) => key }),
          ),
        },
        fc.tuple(fc.constant('set'), fc.uniqueArray(part, member)),
        fc.tuple(fc.constant('map'), fc.uniqueArray(fc.tuple(part, part), entry)),
        fc.tuple(fc.constant('record'), fc.nat(RECORDS.length - 1), part, part),
        fc.tuple(fc.constant('keyed'), part),
      ),
    }
  }).plan
}

// The narrow plans draw on few leaves and keys, so that two of them are often equal, or nearly.
export const plan = fc.oneof(plansFrom(leafFrom(LEAVES.length), KEYS.length), plansFrom(leafFrom(2), 2))

/** Two plans, of which the second is often the first with a part changed or moved. */
export const nearPlans = fc
  .tuple(plan, plan, fc.nat(), fc.nat())
  .map(([first, other, choice, where]) => [first, vary(first, other, choice, where)])

function vary(base, other, choice, where) {
  const [kind, items] = base
  if (choice % 5 === 0) return choice % 2 ? other : base
  if (kind === 'array' && choice % 7 === 0) return [kind, items, where % 2 ? 10 : 99]
  if (kind === 'array' && choice % 5 === 1) return [kind, [other, ...items]]
  if (kind === 'array' && choice % 5 === 2) return [kind, items.toReversed()]
  if (kind === 'record') return [kind, items, vary(base[2], other, choice >> 2, where), base[3]]
  if (!['array', 'object', 'map'].includes(kind) || !items.length) return other
  const at = where % items.length
  const inner = (part) => vary(part, other, choice >> 2, where >> 2)
  return [
    kind,
    items.with(at, kind === 'array' ? inner(items[at]) : [items[at][0], inner(items[at][1])]),
    base[2],
  ]
}

/** The same text exactly for plans of equal values. With `countsNames`, their arrays' named properties must agree too. */
export function spell([kind, body, ...rest], countsNames = false) {
  const inner = (part) => spell(part, countsNames)
  if (kind === 'leaf') return String(body)
  if (kind === 'keyed') return `keyed(${spell(body)})`
  if (kind === 'record') return `record${body}(${rest.map(inner).join()})`
  if (kind === 'array') return `[${body.map(inner).join()}]${(countsNames && rest[0]) || ''}`
  const texts = body.map((item) =>
    kind === 'set' ? inner(item) : `${kind === 'map' ? inner(item[0]) : item[0]}:${inner(item[1])}`,
  )
  return `${kind}{${texts.sort().join()}}`
}

/**
 * A fresh value. Style 0 is the plain form; others change what must not matter, such as order, prototypes and which
 * of `mapTypes` a map is.
 */
export function build(root, style = 0, mapTypes = [Map, Map, SortedMap]) {
  let state = style
  let keyDepth = 0
  const pick = (count) => (style ? (state = (state * 48271 + 1) % 2147483647) % count : 0)
  const ordered = (items) => (pick(2) ? items.toReversed() : items)

  function make([kind, body, ...rest]) {
    if (kind === 'leaf') return LEAVES[body][pick(LEAVES[body].length)]()
    if (kind === 'keyed') {
      // Equal instances are interchangeable, so a key holds nothing that `equals` ignores.
      keyDepth++
      const key = make(body)
      keyDepth--
      return new Keyed(key)
    }
    if (kind === 'record') return RECORDS[body].of(...rest.map(make), pick(2))
    if (kind === 'set') return new Set(ordered(body).map(make))
    if (kind === 'map')
      return new mapTypes[pick(mapTypes.length)](ordered(body).map((entry) => entry.map(make)))
    if (kind === 'array') {
      const items = body.map(make)
      if (items.includes(undefined) && pick(2)) Reflect.deleteProperty(items, items.indexOf(undefined))
      return rest[0] && !keyDepth ? Object.assign(items, { total: rest[0] }) : items
    }
    const object = Object.fromEntries(ordered(body).map(([key, part]) => [KEYS[key], make(part)]))
    return pick(4) === 3 ? Object.setPrototypeOf(object, null) : object
  }
  return make(root)
}

export const style = fc.nat(1000)

const isRecord = (value) => RECORDS.some((type) => value instanceof type)
const isPlain = (value) => [Object.prototype, null].includes(Object.getPrototypeOf(value)) && !value.$$typeof
const isMap = (value) => value instanceof Map || value instanceof SortedMap
const isLeaf = (value) => BY_REFERENCE.includes(value) || value instanceof Labelled

/** The keys and parts of a container, in order, or `undefined` for anything else. */
export function entriesOf(value) {
  if (typeof value !== 'object' || value === null || isLeaf(value)) return undefined
  if (Array.isArray(value)) return [...value.entries(), ...('total' in value ? [['total', value.total]] : [])]
  if (value instanceof Set) return [...value].map((member) => ['member', member])
  if (isMap(value))
    return [...value].flatMap(([key, part]) => [
      ['key', key],
      ['value', part],
    ])
  if (isRecord(value)) return Object.entries(value)
  return isPlain(value) ? Reflect.ownKeys(value).map((key) => [key, value[key]]) : undefined
}

/** All that can be seen of a value, in order, as something `toStrictEqual` compares exactly. */
export function outline(value, describeLeaf) {
  const entries = entriesOf(value)
  if (!entries) return typeof value === 'object' && value !== null ? describeLeaf(value) : value
  const type = isMap(value) ? Map : value instanceof Set ? Set : Object.getPrototypeOf(value)?.constructor
  return [type, entries.map(([key, part]) => [key, outline(part, describeLeaf)])]
}

/** A value and every object inside its containers. */
export function objectsIn(value) {
  if (typeof value !== 'object' || value === null) return []
  return [value, ...(entriesOf(value) ?? []).flatMap(([, part]) => objectsIn(part))]
}
