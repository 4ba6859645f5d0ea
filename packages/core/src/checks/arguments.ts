import { ValueError } from '../errors.ts'

/** The error for an argument or option that is not what `subject` needs. */
export function invalidArgument(subject: string, expected: string, received: unknown): ValueError {
  const found = typeof received === 'number' || received === null ? String(received) : typeof received
  return new ValueError('invalid-argument', `${subject} must be ${expected}, but got ${found}`)
}

export function checkFunction(subject: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidArgument(subject, 'a function', value)
}

export function checkIterable(subject: string, value: unknown): void {
  if (typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] !== 'function') {
    throw invalidArgument(subject, 'iterable', value)
  }
}

export function checkObject(subject: string, value: unknown): void {
  if (Object(value) !== value) throw invalidArgument(subject, 'an object', value)
}

/** Refuses a misspelt option, which would otherwise be ignored in silence. */
export function checkOptions(subject: string, options: unknown, names: readonly string[]): void {
  if (typeof options !== 'object' || !options) {
    throw invalidArgument(`${subject}'s options`, `an object such as { ${names[0]} }`, options)
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name))
  if (unknown === undefined) return
  throw new ValueError('invalid-argument', `${subject} has no option "${unknown}"`, {
    advice: `Its options are: ${names.join(', ')}.`,
  })
}

/** Whether `value` is a promise, of any realm or library. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}
