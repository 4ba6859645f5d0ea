import { ValueError } from '@selfsame/core'
import { checkDepth } from '@selfsame/core/internal'

/** Adds `value` to the containers being copied, or refuses it as a cycle or as too deep. */
export function enter(ancestors: object[], value: object): void {
  // A scan, because real data is a few levels deep, and it finds a cycle where it first closes.
  if (ancestors.includes(value)) {
    throw new ValueError('cycle', 'Cannot copy a value that contains itself', {
      advice: 'Refer to it by an id, or mark it with byIdentity().',
    })
  }
  checkDepth(ancestors.push(value))
}

/** The error for a key or member that would be lost, because an earlier one is equal to it. */
export function collapsed(position: number): ValueError {
  return new ValueError('duplicate-key', 'Two keys are equal by value, and would become one', {
    path: [position],
    advice: 'Remove one, or mark them with byIdentity().',
  })
}
