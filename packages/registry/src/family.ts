import { addTo, checkFunction, checkObject } from '@selfsame/core/internal'
import { hash } from '@selfsame/equality'
import { WeakTable, snapshot } from '@selfsame/records/internal'

/**
 * The key of a method by which a member asks to be kept: it is given a set, and puts itself there for as long
 * as it must live. A selector does so while it has a subscriber.
 */
export const keepKey: unique symbol = Symbol.for('selfsame.keep')

interface Membership {
  readonly args: readonly unknown[]
  readonly member: object
}

/**
 * One instance per structural key: equal arguments give the same member for as long as anyone holds it, and
 * at least until the current job ends. `create` gets a frozen copy of the arguments.
 *
 * @example
 * ```ts
 * const cell = family((position: [number, number]) => ({ position, visits: 0 }))
 * cell([1, 2]) === cell([1, 2]) // => true
 * ```
 */
export function family<Args extends unknown[], Member extends object>(
  create: (...args: Args) => Member,
): (...args: Args) => Member {
  checkFunction("family's argument", create)
  const table = new WeakTable<Membership>((membership) => membership.args)
  // The member keeps its key alive, and not the reverse, so a key that refers to its member is no leak.
  const memberships = new WeakMap<object, Membership[]>()
  const kept = new Set<object>()

  return (...given) => {
    const code = hash(given)
    const found = table.find(given, code)
    if (found) return found.member as Member
    const args = snapshot(given)
    const member = create(...args)
    checkObject("A family's member", member)
    const membership = table.add({ args, member }, code)
    addTo(memberships, member, membership)
    ;(member as { [keepKey]?(kept: Set<object>): void })[keepKey]?.(kept)
    return member
  }
}
