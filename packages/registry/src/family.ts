import { checkFunction, checkObject, checkOptions } from '@selfsame/core/internal/checks'
import { isContainer, kindOf, showsDraft } from '@selfsame/core/internal/kinds'
import { addTo, partsOf } from '@selfsame/core/internal/parts'
import { hash } from '@selfsame/equality'
import { WeakTable, hashOfFlat, matchPlain, mix, sameArgument } from '@selfsame/equality/internal'
import { snapshot } from '@selfsame/records/internal'

/**
 * The key of a method by which a member asks to be kept: it is given a set, and puts itself there for as long
 * as it must live. A selector does so while it has a subscriber.
 */
export const keepKey: unique symbol = Symbol.for('selfsame.keep')

interface Membership {
  readonly key: unknown
  readonly member: object
}

/** The options of `family`, for a function that takes `Args`. */
export interface FamilyOptions<Args extends unknown[]> {
  /** Gives the value that a call counts as, in place of all its arguments. */
  readonly key?: ((...args: Args) => unknown) | undefined
}

/**
 * One instance per structural key: equal arguments give the same member for as long as anyone holds it, and
 * at least until the current job ends. `create` gets a frozen copy of the arguments.
 *
 * @example
 * ```ts
 * const cell = family((position: [number, number]) => ({ position, visits: 0 }))
 * cell([1, 2]) === cell([1, 2]) // => true
 *
 * const row = family((id: number) => ({ id }), { key: (id) => id })
 * ;[7, 8].map(row)[1] === row(8) // => true
 * ```
 */
export function family<Args extends unknown[], Member extends object>(
  create: (...args: Args) => Member,
  options: NoInfer<FamilyOptions<Args>> = {},
): (...args: Args) => Member {
  checkFunction("family's argument", create)
  checkOptions('family', options, ['key'])
  const { key: keyFor } = options
  if (keyFor !== undefined) checkFunction("family's key", keyFor)
  const table = new WeakTable<Membership>((membership) => membership.key, keyFor ? sameKey : sameArguments)
  // The member keeps its key alive, and not the reverse, so a key that refers to its member is no leak.
  const memberships = new WeakMap<object, Membership[]>()
  const kept = new Set<object>()

  return (...given) => {
    const givenKey = keyFor ? keyFor(...given) : given
    const code = keyFor ? hashKey(givenKey) : hashArguments(given)
    const found = table.find(givenKey, code)
    if (found) return found.member as Member
    const key = snapshot(givenKey)
    const args = keyFor ? given.map((argument) => lastingForm(argument, givenKey)) : key
    const member = create(...(args as Args))
    checkObject("A family's member", member)
    addTo(memberships, member, table.add({ key, member }, code))
    ;(member as { [keepKey]?(kept: Set<object>): void })[keepKey]?.(kept)
    return member
  }
}

// Most keys are primitives or short lists of them, which are hashed and compared without the general walks.

function hashKey(key: unknown): number {
  return (kindOf(key) === 'array' ? hashOfFlat(key as unknown[]) : undefined) ?? hash(key)
}

function hashArguments(args: readonly unknown[]): number {
  let code = args.length
  for (let index = 0; index < args.length; index++) code = mix(code + hashKey(args[index]))
  return code
}

function sameKey(stored: unknown, given: unknown): boolean {
  if (stored === given) return true
  const areObjects = typeof stored === 'object' && typeof given === 'object' && stored && given
  return (areObjects && matchPlain(stored, given) >= 0) || sameArgument(stored, given)
}

/** `sameKey` for two lists of arguments, which need no search for named properties. */
function sameArguments(stored: unknown, given: unknown): boolean {
  const left = stored as unknown[]
  const right = given as unknown[]
  if (left.length !== right.length) return false
  for (let index = 0; index < left.length; index++) if (!sameKey(left[index], right[index])) return false
  return true
}

/**
 * What a member may keep of an argument. One that is in the key must not change under it, and a draft will not last,
 * so those are copied. Any other may be huge or cyclic, and is passed as it is.
 */
function lastingForm(argument: unknown, key: unknown): unknown {
  const kind = kindOf(key)
  const isInKey = argument === key || (isContainer(kind) && partsOf(key as object, kind).includes(argument))
  return isInKey || showsDraft(argument) ? snapshot(argument) : argument
}
