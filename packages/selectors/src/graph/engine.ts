// The engine compares with `!==`, to which NaN always changes and -0 never does. Signals hold these instead.
const NOT_A_NUMBER = {}
const NEGATIVE_ZERO = {}

/** `value` in the form that a signal holds. */
export function wrap(value: unknown): unknown {
  if (value !== value) return NOT_A_NUMBER
  return value === 0 && 1 / value < 0 ? NEGATIVE_ZERO : value
}

export function unwrap(held: unknown): unknown {
  if (typeof held !== 'object') return held
  if (held === NOT_A_NUMBER) return NaN
  return held === NEGATIVE_ZERO ? -0 : held
}

/** Reads a signal only to depend on it. A minifier may drop a bare `signal.value`. */
export function dependOn(signal: { readonly value: unknown }): void {
  Reflect.get(signal, 'value')
}
