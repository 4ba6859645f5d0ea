import { ValueError } from '@selfsame/core'
import { checkDepth } from '@selfsame/core/internal/checks'

/** The containers being copied, from the innermost out. Links cost less than pushing to an array and popping. */
export interface Ancestors {
  readonly value: object
  readonly outer: Ancestors | undefined
}

/** The ancestors of the parts of `value`, unless it closes a cycle or lies too deep. */
export function enter(outer: Ancestors | undefined, value: object): Ancestors {
  let depth = 1
  // A scan, because real data is a few levels deep, and it finds a cycle where it first closes.
  for (let link = outer; link; link = link.outer, depth++) {
    if (link.value === value) {
      throw new ValueError('cycle', 'Cannot copy a value that contains itself', {
        advice: 'Refer to it by an id, or mark it with byIdentity().',
      })
    }
  }
  checkDepth(depth)
  return { value, outer }
}

/** The error for a key or member that would be lost, because an earlier one is equal to it. */
export function collapsed(position: number): ValueError {
  return new ValueError('duplicate-key', 'Two keys are equal by value, and would become one', {
    path: [position],
    advice: 'Remove one, or mark them with byIdentity().',
  })
}
