// What a user's callback gives to sort or group by: how it is checked, kept and compared.

import { ValueError } from '@selfsame/core'
import { checkFunction, classNameOf, invalidArgument } from '@selfsame/core/internal/checks'
import { isContainer, kindOf } from '@selfsame/core/internal/kinds'
import { partsOf } from '@selfsame/core/internal/parts'
import { shared } from '@selfsame/core/internal/realm'
import { compare } from '@selfsame/equality'
import { snapshot } from '@selfsame/records/internal'

export type Compare = (left: unknown, right: unknown) => number

export function isMissing(value: unknown): value is null | undefined {
  return value === undefined || value === null
}

/** `compare`, which takes several times as long to reach the same answer for the commonest keys. */
export function compareKeys(left: unknown, right: unknown): number {
  if (!isTuple(left) || !isTuple(right)) return compareParts(left, right)
  const length = Math.min(left.length, right.length)
  for (let at = 0; at < length; at++) {
    const result = compareParts(left[at], right[at])
    if (result) return result
  }
  return left.length - right.length
}

function compareParts(left: unknown, right: unknown): number {
  if (typeof left === 'number' && typeof right === 'number') {
    if (left < right) return -1
    if (left > right) return 1
    if (left === right) return 0
  } else if (typeof left === 'string' && typeof right === 'string') {
    if (left === right) return 0
    return left < right ? -1 : 1
  } else if (isPlainDate(left) && isPlainDate(right)) {
    const difference = left.getTime() - right.getTime()
    if (difference) return difference
  }
  return compare(left, right)
}

export function isTuple(key: unknown): key is readonly unknown[] {
  return Array.isArray(key) && key.constructor === Array && !shared.identities?.has(key)
}

function isPlainDate(key: unknown): key is Date {
  return key instanceof Date && key.constructor === Date && !shared.identities?.has(key)
}

/** A user's `compare` option, checked. It is not asked about a key and itself, which many get wrong. */
export function checkedCompare(step: string, given: unknown): Compare | undefined {
  if (given === undefined) return undefined
  checkFunction(`${step}'s compare`, given)
  return (left, right) => {
    if (left === right) return 0
    const result: unknown = (given as Compare)(left, right)
    if (typeof result !== 'number')
      throw invalidArgument(`The result of ${step}'s compare`, 'a number', result)
    return result || 0
  }
}

/** A copy of a key that nobody can change, checked as by `checkKey`. */
export function keptKey<K>(step: string, key: K): K {
  const kept = snapshot(key)
  checkKey(step, kept)
  return kept
}

/**
 * `keptKey` for a key that is never shown. An array is then copied but not frozen, which would take longer than
 * all the rest of a sort, and make it slower to read.
 */
export function hiddenKey(step: string, key: unknown): unknown {
  if (typeof key !== 'object') return key
  if (!isTuple(key)) return keptKey(step, key)
  const copy = key.slice()
  for (let at = 0; at < copy.length; at++) {
    if (typeof copy[at] === 'object') copy[at] = keptKey(step, copy[at])
  }
  return copy
}

/** Refuses an instance that looks like a value but counts by identity, as those of dayjs and decimal.js do. */
function checkKey(step: string, key: unknown, seen?: Set<object>): void {
  if (typeof key !== 'object' || !key || key instanceof Date || seen?.has(key)) return
  const kind = kindOf(key)
  if (isContainer(kind)) {
    seen = (seen ?? new Set()).add(key)
    for (const part of partsOf(key, kind)) checkKey(step, part, seen)
  } else if (kind === 'identity' && hasPrimitiveForm(key) && !shared.identities?.has(key)) {
    const message = `${step} cannot compare instances of ${classNameOf(key) || 'this class'}, which count by identity`
    throw new ValueError('invalid-argument', message, {
      advice:
        'Return a number or a string in its place, such as its valueOf(), or give its class to defineValueType. ' +
        'sortBy, min and max also take a compare option.',
    })
  }
}

function hasPrimitiveForm(instance: object): boolean {
  if (Symbol.toPrimitive in instance) return true
  // The last prototype is the `Object.prototype` of the instance's own realm.
  let base = instance
  while (Object.getPrototypeOf(base)) base = Object.getPrototypeOf(base) as object
  return instance.valueOf !== base.valueOf
}
