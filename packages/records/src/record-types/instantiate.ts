import { ValueError } from '@selfsame/core'
import type { Dictionary } from '@selfsame/core/internal/kinds'
import { keysOf, objectFrom, partsOf } from '@selfsame/core/internal/parts'

type Constructor<Instance> = new (input: object) => Instance

/** The classes whose constructors have been seen to take an object of fields. */
const trusted = new WeakSet<object>()

/**
 * `new Type(input)`, for a class that may be the user's. A constructor such as `(x, y)` would take the whole input
 * for its first field. It gives itself away by reading no field of the input, which is watched the first time.
 */
export function instantiate<Instance>(Type: Constructor<Instance>, input: object): Instance {
  if (trusted.has(Type)) return new Type(input)
  const names = Object.keys(input)
  if (!names.length) return new Type(input)

  // `$$typeof` makes it count by reference, so that if it ends up in a field, `freeze` does not read it.
  const watched = Object.defineProperty(copyOf(input), '$$typeof', { value: Symbol(), configurable: true })
  for (const name of names) {
    const settle = (value: unknown): void => {
      Object.defineProperty(watched, name, { value, writable: true })
    }
    Object.defineProperty(watched, name, {
      get() {
        trusted.add(Type)
        return (input as Dictionary)[name]
      },
      set: settle,
    })
  }
  try {
    const record = new Type(watched)
    if (trusted.has(Type)) return record
  } catch (cause) {
    throw trusted.has(Type) ? cause : ignoresInput(Type, { cause })
  }
  throw ignoresInput(Type, {})
}

/** A shallow copy. Spreading, once compiled loosely, would lose a field named `__proto__`. */
export function copyOf(input: object): object {
  return objectFrom(keysOf(input, 'object'), partsOf(input, 'object'))
}

function ignoresInput(Type: Constructor<unknown>, details: { cause?: unknown }): ValueError {
  return new ValueError('invalid-argument', `${Type.name}'s constructor does not take an object of fields`, {
    ...details,
    advice: 'It must take one and pass it to super(). For values in order, use of() or a static method.',
  })
}
