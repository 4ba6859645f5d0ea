import { classNameOf } from '@selfsame/core/internal/checks'
import { type Custom, contentOf, tagOf } from '@selfsame/core/internal/kinds'
import { symbolsOf } from '@selfsame/core/internal/parts'
import { hashLeaf, mix } from '../hash/mix.ts'
import { WeakTable } from '../keys/weak-table.ts'
import { serialOf } from '../serial.ts'

// The order of the values that `compare` does not look inside. Where values have no order of their own, they
// keep the one in which they were first met, which never depends on a hash.

/** -1, 0 or 1 for two things that `<` can order. */
export function natural<T>(left: T, right: T): number {
  if (left < right) return -1
  return left > right ? 1 : 0
}

const TYPES = ['undefined', 'object', 'boolean', 'number', 'bigint', 'string', 'symbol']

export function orderPrimitives(left: unknown, right: unknown): number {
  if (typeof left !== typeof right) return natural(TYPES.indexOf(typeof left), TYPES.indexOf(typeof right))
  if (typeof left === 'symbol') return orderSymbols(left, right as symbol)
  // NaN goes after every other number.
  return natural(left, right) || natural(left !== left, right !== right)
}

/** A plain object's keys, in the order of `compare`. */
export function sortedKeys(object: object): PropertyKey[] {
  const names = Object.keys(object)
  if (names.length > 16) names.sort()
  else {
    // So few are sorted by insertion in less time than `sort` takes to start.
    for (let end = 1; end < names.length; end++) {
      const name = names[end]
      let at = end
      for (; at && names[at - 1] > name; at--) names[at] = names[at - 1]
      names[at] = name
    }
  }
  const symbols = symbolsOf(object)
  return symbols.length ? [...names, ...Array.from(symbols).sort(orderSymbols)] : names
}

function orderSymbols(left: symbol, right: symbol): number {
  if (left === right) return 0
  return natural(left.toString(), right.toString()) || natural(serialOfSymbol(left), serialOfSymbol(right))
}

// Used only by engines that cannot hold a symbol weakly, and only for symbols that share a description.
const standIns = new Map<symbol, object>()

function serialOfSymbol(symbol: symbol): number {
  if (Symbol.keyFor(symbol) !== undefined) return 0
  try {
    return serialOf(symbol as unknown as object)
  } catch {
    if (!standIns.has(symbol)) standIns.set(symbol, {})
    return serialOf(standIns.get(symbol)!)
  }
}

export function orderAtoms(left: object, right: object): number {
  const tag = tagOf(left)
  const byType = natural(tag, tagOf(right))
  if (byType) return byType
  // Temporal's text does not sort in time order across zones and precisions. Durations have no order to use.
  const type = left.constructor as { compare?(left: object, right: object): number }
  const byTime = /^Temporal\.(?!Duration)/.test(tag) && type.compare?.(left, right)
  if (byTime) return byTime

  const a = contentOf(left)
  const b = contentOf(right)
  if (typeof a !== 'object') return orderPrimitives(a, b)
  const [first, second] = [a, b] as Uint8Array[]
  const index = first.findIndex((byte, at) => byte !== second[at])
  return index < 0 || index >= second.length
    ? natural(first.length, second.length)
    : natural(first[index], second[index])
}

export function orderByIdentity(left: object, right: object): number {
  return natural(serialOf(left), serialOf(right))
}

export function orderClasses(left: object, right: object): number {
  const a = Object.getPrototypeOf(left) as object
  const b = Object.getPrototypeOf(right) as object
  return a === b ? 0 : natural(classNameOf(left), classNameOf(right)) || orderByIdentity(a, b)
}

// `equals` and `hashCode` give no order, so the first of each group of equal instances stands for the group.
// Its members keep it alive, and with it the group's place.
const leaders = new WeakMap<Custom, Custom>()
let leadersByHash: WeakTable<Custom> | undefined

function leaderOf(instance: Custom): Custom {
  const known = leaders.get(instance)
  if (known && known !== instance && known.equals(instance)) return known
  leadersByHash ??= new WeakTable(
    (leader) => leader,
    (leader, other) => !!(leader as Custom).equals(other),
  )
  const code = mix(hashLeaf(instance.hashCode()))
  const leader = leadersByHash.find(instance, code)
  if (!leader) return leadersByHash.add(instance, code)
  leaders.set(instance, leader)
  return leader
}

export function orderCustom(left: Custom, right: Custom): number {
  return left.equals(right) ? 0 : orderByIdentity(leaderOf(left), leaderOf(right))
}
