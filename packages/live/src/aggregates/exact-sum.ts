// The sum of two floating-point numbers is their rounded sum plus an error that is itself such a number. So any
// sum can be held exactly as a short list of parts, smallest first, none of which shares a binary digit's place
// with another (Shewchuk, "Adaptive Precision Floating-Point Arithmetic", 1997). Removing a number is adding its
// negative. Rounding happens once, when the result is read.
//
// Two things would spoil the parts for good, and are kept out of them. NaN and the infinities are only counted.
// Numbers so large that they could overflow are scaled down, and summed in a second list.

import type { Tally } from './aggregator.ts'

const LARGE = 2 ** 900
const SCALE = 2 ** 64

/** Adds a number to a list of parts, exactly. */
function addPart(parts: number[], value: number): void {
  let length = 0
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at]
    const total = value + part
    const error = Math.abs(value) < Math.abs(part) ? value - (total - part) : part - (total - value)
    if (error) parts[length++] = error
    value = total
  }
  parts[length++] = value
  // Setting the length, even to what it is, would take longer than all the rest.
  while (parts.length > length) parts.pop()
}

/** The number nearest to the sum of the parts. */
function round(parts: readonly number[]): number {
  let total = 0
  for (let at = parts.length - 1; at >= 0; at--) {
    const next = total + parts[at]
    const error = parts[at] - (next - total)
    total = next
    if (!error) continue
    // If that addition fell exactly between two numbers, the parts still left decide which is nearer.
    const isPushedOn = at > 0 && error < 0 === parts[at - 1] < 0
    const other = total + 2 * error
    return isPushedOn && other - total === 2 * error ? other : total
  }
  return total
}

/** The same, with a second list of parts that were divided by `SCALE`. */
function roundWithLarge(parts: readonly number[], scaled: readonly number[]): number {
  if (Math.abs(round(scaled)) < LARGE) {
    const all = parts.slice()
    for (const part of scaled) addPart(all, part * SCALE)
    return round(all)
  }
  // Scaling could lose the digits of a tiny part. Beside so large a sum, only their sign can matter.
  const all = scaled.slice()
  for (const part of parts) if (Math.abs(part) >= 1) addPart(all, part / SCALE)
  addPart(all, Math.sign(round(parts.filter((part) => Math.abs(part) < 1))) * Number.MIN_VALUE)
  return round(all) * SCALE
}

/** A sum that does not depend on the order of its numbers, or on any that have been removed. */
export class ExactSum implements Tally {
  /** How many numbers it has. */
  protected count = 0
  readonly #parts: number[] = []
  #scaled: number[] | undefined
  // A NaN counts as one of each, since that is what they add up to.
  #infinities = 0
  #negativeInfinities = 0

  add(value: number): void {
    this.#change(value, 1)
  }

  remove(value: number): void {
    this.#change(value, -1)
  }

  result(): number | undefined {
    if (this.#infinities) return this.#negativeInfinities ? NaN : Infinity
    if (this.#negativeInfinities) return -Infinity
    return this.#scaled ? roundWithLarge(this.#parts, this.#scaled) : round(this.#parts)
  }

  #change(value: number, sign: number): void {
    this.count += sign
    if (Math.abs(value) < LARGE) addPart(this.#parts, sign * value)
    else if (Number.isFinite(value)) {
      this.#scaled ??= []
      addPart(this.#scaled, (sign * value) / SCALE)
    } else {
      if (value !== -Infinity) this.#infinities += sign
      if (value !== Infinity) this.#negativeInfinities += sign
    }
  }
}

export class ExactMean extends ExactSum {
  override result(): number | undefined {
    return this.count ? super.result()! / this.count : undefined
  }
}
