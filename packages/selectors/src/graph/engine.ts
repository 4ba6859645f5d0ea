// The engine compares with `!==`, to which NaN always changes and -0 never does. Signals hold these instead.
const NOT_A_NUMBER = {}
const NEGATIVE_ZERO = {}

/** `value` in the form that a signal holds. */
export function wrap(value: unknown): unknown {
  return value !== value ? NOT_A_NUMBER : value === 0 && 1 / value < 0 ? NEGATIVE_ZERO : value
}

export function unwrap(held: unknown): unknown {
  return typeof held !== 'object' ? held : held === NOT_A_NUMBER ? NaN : held === NEGATIVE_ZERO ? -0 : held
}

/** Reads a signal only to depend on it. A minifier may drop a bare `signal.value`. */
export function dependOn(signal: { readonly value: unknown }): void {
  Reflect.get(signal, 'value')
}
