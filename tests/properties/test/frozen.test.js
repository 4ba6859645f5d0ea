import { equals, hash, share } from '@selfsame/equality'
import { SortedMap, freeze, intern, isFrozen, produce, thaw } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { build, entriesOf, nearPlans, objectsIn, outline, plan, spell, style } from './plans.js'

/** Outlines values so that equal leaves look the same. With `strictly`, a class's own `equals` is not trusted. */
function outliner(strictly) {
  const leaves = []
  const matches = (a, b) => (strictly && 'hashCode' in a ? a === b : equals(a, b))
  return (value) =>
    outline(value, (leaf) => {
      leaves.push(leaf)
      return { leaf: leaves.findIndex((other) => matches(leaf, other)) }
    })
}

const containersIn = (value) => objectsIn(value).filter(entriesOf)

test('freeze and thaw keep value and order, and leave their argument alone', () => {
  checkProperty(
    fc.property(plan, style, (a, how) => {
      const show = outliner(true)
      const value = build(a, how)
      const before = [show(value), containersIn(value).map(Object.isFrozen)]
      const frozen = freeze(value)
      expect(show(frozen)).toStrictEqual(before[0])
      expect(show(thaw(frozen))).toStrictEqual(before[0])
      expect([show(value), containersIn(value).map(Object.isFrozen)]).toStrictEqual(before)
      expect(equals(frozen, value) && equals(thaw(frozen), value)).toBe(true)
      expect(containersIn(frozen).every(Object.isFrozen)).toBe(true)
      expect(isFrozen(frozen)).toBe(true)
      expect(freeze(frozen)).toBe(frozen)
    }),
    500,
  )
})

test('share is indistinguishable from next, changes neither argument, and keeps frozen data frozen', () => {
  checkProperty(
    fc.property(
      nearPlans,
      fc.nat(2),
      fc.nat(2),
      fc.boolean(),
      fc.boolean(),
      ([a, b], first, second, lockOld, lockNew) => {
        const show = outliner(true)
        const previous = lockOld ? freeze(build(a, first)) : build(a, first)
        const next = lockNew ? freeze(build(b, second)) : build(b, second)
        const before = [show(previous), show(next)]
        const result = share(previous, next)
        expect(show(result)).toStrictEqual(before[1])
        expect([show(previous), show(next)]).toStrictEqual(before)
        expect(!lockNew || isFrozen(result)).toBe(true)
        expect(hash(result)).toBe(hash(next))
      },
    ),
    1000,
  )
})

test('share reuses every container that the previous value has too, wherever it was, unless that is in use', () => {
  checkProperty(
    fc.property(nearPlans, ([a, b]) => {
      const previous = freeze([build(a)])
      const old = containersIn(previous)
      fc.pre(objectsIn(previous).length < 100)
      const result = share(previous, freeze([build(b)]))
      const fresh = containersIn(result).filter((part) => !old.includes(part))
      const inUse = objectsIn(result)
      const isFree = (part) => !objectsIn(part).some((object) => inUse.includes(object))
      const isLiteral = (part) =>
        !objectsIn(part).some((object) => 'hashCode' in object && !entriesOf(object))
      const show = outliner(true)
      for (const part of fresh.filter(isLiteral)) {
        for (const twin of old.filter((other) => equals(other, part) && isFree(other)))
          expect(show(part)).not.toStrictEqual(show(twin))
      }
    }),
    500,
  )
})

test('intern gives one reference exactly to equal values, at every depth', () => {
  checkProperty(
    fc.property(nearPlans, style, style, fc.constantFrom(Map, SortedMap), ([a, b], first, second, type) => {
      const left = intern(build(a, first, [type]))
      expect(Object.is(left, intern(build(b, second, [type])))).toBe(spell(a, true) === spell(b, true))
      expect(equals(left, build(a)) && isFrozen(left)).toBe(true)
      expect(objectsIn(left).filter((part) => intern(part) !== part)).toEqual([])
    }),
    1000,
  )
})

/** Edits one container that `steps` lead to. It works on plain data and on a draft alike. */
function edit(root, steps, action, make) {
  let target = root
  for (const step of steps) {
    const parts =
      target instanceof Map
        ? [...target.values()]
        : target instanceof Set
          ? []
          : Array.isArray(target)
            ? [...target]
            : Object.values(target)
    const part = parts[step % parts.length]
    const isOpen =
      Array.isArray(part) ||
      part instanceof Map ||
      part instanceof Set ||
      (part && Object.getPrototypeOf(part) === Object.prototype)
    if (!isOpen || !entriesOf(part)) break
    target = part
  }
  if (target instanceof Map)
    void (action % 2 ? target.set('key', make()) : target.delete([...target.keys()][0]))
  else if (target instanceof Set) void (action % 2 ? target.add('member') : target.delete([...target][0]))
  else if (!Array.isArray(target)) void (action % 2 ? (target.a = make()) : delete target.a)
  else {
    const actions = [
      () => target.push(make()),
      () => target.unshift(make()),
      () => target.pop(),
      () => target.splice(1, 1),
      () => target.reverse(),
      () => (target.length = action % 5),
      () => (target[action % 4] = make()),
    ]
    actions[action % actions.length]()
  }
}

test('editing a draft gives what editing a plain copy gives, hash included, and never touches the base', () => {
  const edits = fc.array(fc.tuple(fc.array(fc.nat(), { maxLength: 3 }), fc.nat(), plan), { maxLength: 5 })
  checkProperty(
    fc.property(fc.array(plan, { maxLength: 4 }), edits, (items, changes) => {
      const show = outliner(false)
      const base = freeze(build(['array', items]))
      const before = show(base)
      hash(base)
      const apply = (root) =>
        changes.forEach(([steps, action, a]) => edit(root, steps, action, () => build(a)))
      const expected = build(['array', items])
      apply(expected)
      const result = produce(base, apply)
      expect(show(result)).toStrictEqual(show(expected))
      expect(hash(result)).toBe(hash(expected))
      expect(containersIn(result).every(Object.isFrozen)).toBe(true)
      expect(show(base)).toStrictEqual(before)
      expect(result === base).toBe(share(base, result) === base)
    }),
    500,
  )
})
