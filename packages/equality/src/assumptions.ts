import { STABLE, recognise } from '@selfsame/core/internal'

/**
 * The pairs that one comparison takes to be equal, because it has compared them or is doing so. They form a
 * union-find forest, so that shared parts and cycles take near-linear time however they pair up.
 */
export interface Assumptions {
  readonly parents: Map<object, object>
  /** Each change to `parents`, with what it replaced. */
  readonly trail: [object, object | undefined][]
}

function link(assumptions: Assumptions, child: object, parent: object): void {
  assumptions.trail.push([child, assumptions.parents.get(child)])
  assumptions.parents.set(child, parent)
}

export function rootOf(assumptions: Assumptions, value: object): object {
  for (let parent; (parent = assumptions.parents.get(value)); value = parent) {
    const grandparent = assumptions.parents.get(parent)
    if (grandparent) link(assumptions, value, (parent = grandparent))
  }
  return value
}

export function assume(assumptions: Assumptions, left: object, right: object): void {
  left = rootOf(assumptions, left)
  right = rootOf(assumptions, right)
  if (left !== right) link(assumptions, left, right)
}

/** Takes back all that was assumed since the trail had this length. */
export function retract({ parents, trail }: Assumptions, length: number): void {
  for (const [child, parent] of trail.splice(length).toReversed()) {
    if (parent) parents.set(child, parent)
    else parents.delete(child)
  }
}

/** Large frozen values that have been found equal carry the same token, and are never walked again. */
export const twins = new WeakMap<object, object>()

/** Keeps what a successful comparison has proved about values that cannot change. */
export function confirm({ parents }: Assumptions): void {
  for (const [left, right] of parents) {
    if (recognise(left) & STABLE && recognise(right) & STABLE) {
      const token = twins.get(left) ?? twins.get(right) ?? {}
      twins.set(left, token).set(right, token)
    }
  }
}
