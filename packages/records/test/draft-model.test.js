import { equals, hash, share } from '@selfsame/equality'
import { field, freeze, isFrozen, mutableRecord, produce, thaw } from '@selfsame/records'
import { runRecipe } from '@selfsame/records/internal'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { current, isDraft } from 'immer'
import { expect, test } from 'vitest'

// Mutable, so that its thawed copy takes the same assignments as its draft.
const Pair = mutableRecord('Pair', { a: field(), b: field() })

const KEYS = ['a', 'b', 'c', '0', '7']
const small = fc.nat(6)
const leaf = fc.oneof(small, fc.constantFrom(-0, NaN, null, undefined, 'text'))

const { plan } = fc.letrec((tie) => ({
  plan: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    fc.tuple(fc.constant('leaf'), leaf),
    fc.tuple(fc.constant('date'), small),
    fc.tuple(fc.constant('record'), fc.tuple(leaf, leaf)),
    fc.tuple(fc.constant('set'), fc.array(small, { maxLength: 4 })),
    fc.tuple(fc.constantFrom('array', 'array', 'object', 'map'), fc.array(tie('plan'), { maxLength: 5 })),
  ),
}))

function build([kind, content]) {
  if (kind === 'leaf') return content
  if (kind === 'date') return new Date(content)
  if (kind === 'record') return Pair.of(...content)
  if (kind === 'set') return new Set(content)
  const parts = content.map(build)
  if (kind === 'array') return parts
  const entries = parts.map((part, position) => [KEYS[position], part])
  return kind === 'map' ? new Map(entries) : Object.fromEntries(entries)
}

const isObject = (value) => typeof value === 'object' && value !== null
const keyFor = (n) => KEYS[n % KEYS.length]

function childrenOf(value) {
  if (!isObject(value) || value instanceof Date || value instanceof Set) return []
  return value instanceof Map ? Array.from(value.values()) : Object.values(value)
}

/** Everything that can be told apart: kind, order, and the sign of zero. */
function outline(value) {
  if (!isObject(value)) return value
  if (value instanceof Date) return { date: value.getTime() }
  if (value instanceof Set) return { set: Array.from(value) }
  if (Array.isArray(value)) return Array.from(value, outline)
  const entries = value instanceof Map ? Array.from(value) : Object.entries(value)
  const kind = value instanceof Map ? 'map' : value.constructor.name
  return { [kind]: entries.map(([key, part]) => [key, outline(part)]) }
}

function objectsIn(value, found = new Set()) {
  if (!isObject(value) || found.has(value)) return found
  found.add(value)
  for (const child of childrenOf(value)) objectsIn(child, found)
  return found
}

/** Goes down one child for each number, reading nothing else. */
function follow(value, route) {
  for (const n of route) {
    if (value instanceof Date || value instanceof Set) break
    const keys = value instanceof Map ? Array.from(value.keys()) : Object.keys(value)
    const key = keys[n % keys.length]
    const child = value instanceof Map ? value.get(key) : value[key]
    if (!isObject(child)) break
    value = child
  }
  return value
}

const isEven = (_, position) => position % 2 === 0
const fill = (list, n, value) => list.fill(value, n % 3, n).length
const byKind = (a, b) => (typeof a).localeCompare(typeof b)

// Each edits its target, and returns what the recipe gets to see.
const EDITS = {
  array: [
    (list, n, value) => list.push(value, n),
    (list, n, value) => list.unshift(value),
    (list) => list.pop(),
    (list) => list.shift(),
    (list, n) => list.splice(n - 3, 1)[0],
    (list, n, value) => list.splice(n - 3, n % 3, value).length,
    (list, n) => list.splice(n).length,
    (list) => list.reverse().length,
    (list) => list.sort(byKind).length,
    fill,
    (list, n) => list.copyWithin(0, n % 3).length,
    (list, n, value) => Reflect.set(list, n % (list.length + 1), value),
    (list, n) => Reflect.set(list, 'length', Math.min(n, list.length)),
    (list) => list.find(isObject),
    (list) => list.filter(isEven),
    (list) => list.map((item) => item),
    (list, n, value) => [list.findIndex(isObject), list.some(isObject), list.indexOf(value), list.at(-n)],
    (list, n) => list.slice(n % 3),
  ],
  object: [
    (object, n, value) => Reflect.set(object, keyFor(n), value),
    (object, n) => Reflect.deleteProperty(object, keyFor(n)),
    (object, n) => [keyFor(n) in object, Object.keys(object)],
    (object) => ({ ...object }),
  ],
  record: [(pair, n) => Reflect.set(pair, n % 2 ? 'a' : 'b', n)],
  map: [
    (map, n, value) => map.set(keyFor(n), value).size,
    (map, n) => map.delete(keyFor(n)),
    (map, n) => (n ? map.get(keyFor(n)) : map.clear()),
    (map) => new Map(map),
  ],
  set: [(set, n) => set.add(n).size, (set, n) => set.delete(n), (set, n) => (n ? set.has(n) : set.clear())],
  date: [(date, n) => date.setTime(n)],
}

function kindOf(value) {
  const types = { array: Array, map: Map, set: Set, date: Date, record: Pair, object: Object }
  return Object.keys(types).find((kind) => value instanceof types[kind])
}

const route = fc.array(small, { maxLength: 3 })
const step = fc.record({
  route,
  edit: fc.nat(35),
  n: small,
  source: fc.constantFrom('fresh', 'frozen', 'alias', 'last', 'last'),
  from: route,
  fresh: plan,
})

/** Runs the steps on `root`, and returns all that they saw. `onEdit` hears of each target that was changed. */
function run(root, steps, onEdit) {
  const seen = []
  let last
  for (const { route: to, edit, n, source, from, fresh } of steps) {
    const target = follow(root, to)
    let value = source === 'alias' ? follow(root, from) : last
    if (source === 'fresh' || objectsIn(value).has(target)) value = build(fresh)
    const edits = EDITS[kindOf(target)]
    const apply = edits[edit % edits.length]
    // Only a draft drafts a frozen part, and it does so once for each place.
    if (source === 'frozen') value = isDraft(target) && apply !== fill ? freeze(build(fresh)) : build(fresh)
    last = apply(target, n, value)
    onEdit?.(target)
    seen.push(outline(last))
  }
  return seen
}

const state = fc
  .array(plan, { minLength: 1, maxLength: 5 })
  .map((parts) => ['object', [['array', parts], ...parts.slice(1)]])
const steps = fc.array(step, { maxLength: 10 })

test('a recipe gives what its steps give on a thawed copy, and leaves the base alone', () => {
  checkProperty(
    fc.property(state, steps, fc.nat(10), (start, list, peekAt) => {
      const base = freeze(build(start))
      const before = outline(base)
      hash(base)
      const model = thaw(base)
      const expected = [run(model, list.slice(0, peekAt)), outline(model), run(model, list.slice(peekAt))]
      let seen
      const result = produce(base, (draft) => {
        const early = run(draft, list.slice(0, peekAt))
        const snapshot = current(draft)
        const late = run(draft, list.slice(peekAt))
        seen = [early, outline(snapshot), late]
      })
      expect(seen).toStrictEqual(expected)
      expect(outline(result)).toStrictEqual(outline(model))
      expect(outline(base)).toStrictEqual(before)
      expect([isFrozen(result), equals(result, model), hash(result)]).toEqual([true, true, hash(model)])
      expect(Array.from(objectsIn(result)).every(Object.isFrozen)).toBe(true)
      expect(result === base).toBe(share(base, result) === base)
    }),
    600,
  )
})

test("every part that a recipe leaves untouched is one of the base's own, wherever it has moved", () => {
  checkProperty(
    fc.property(state, steps, (start, list) => {
      const base = freeze(build(start))
      const model = thaw(base)
      const untouched = objectsIn(model)
      run(model, list, (target) => {
        for (const part of untouched) if (objectsIn(part).has(target)) untouched.delete(part)
      })
      const result = produce(base, (draft) => void run(draft, list))

      const old = objectsIn(base)
      const copied = []
      const compare = (modelPart, part) => {
        if (untouched.has(modelPart) && !old.has(part)) copied.push(part)
        childrenOf(modelPart).forEach((child, position) => compare(child, childrenOf(part)[position]))
      }
      compare(model, result)
      expect(copied).toEqual([])
    }),
    600,
  )
})

/** Checks that `changes`, if they are known, name every key under which the two differ, at every depth. */
function expectComplete(changes, before, after) {
  if (!changes) return
  const [old, next] = [before, after].map(
    (value) => new Map(value instanceof Map ? value : Object.entries(value)),
  )
  const named = new Set()
  for (let change = changes; change; change = change.next) {
    const key = String(change.key)
    named.add(key)
    expectComplete(change.inner, old.get(key), next.get(key))
  }
  const differs = (key) => old.has(key) !== next.has(key) || !Object.is(old.get(key), next.get(key))
  expect([...old.keys(), ...next.keys()].filter((key) => differs(key) && !named.has(key))).toEqual([])
}

test('a store is told of every key that a recipe changed, or that they are not known', () => {
  const edit = (draft) => void (draft.rows[1].n = draft.page = 2)
  const { changes } = runRecipe(freeze({ rows: [{}, {}], page: 1 }), edit)
  expect(changes).toMatchObject({
    key: 'rows',
    inner: { key: 1, inner: { key: 'n' } },
    next: { key: 'page' },
  })
  checkProperty(
    fc.property(state, steps, (start, list) => {
      const base = freeze(build(start))
      const outcome = runRecipe(base, (draft) => void run(draft, list))
      expectComplete(outcome.changes, base, outcome.value)
    }),
  )
})
