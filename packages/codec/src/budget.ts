import { ValueError } from '@selfsame/core'
import {
  STABLE,
  WORTH_REMEMBERING,
  contentOf,
  isContainer,
  keptHashOf,
  keyOf,
  keysOf,
  kindOf,
  ownFlagsOf,
  partsOf,
} from '@selfsame/core/internal'
import { hash } from '@selfsame/equality'

const FREE_STEPS = 10_000_000
const STEPS_PER_CHARACTER = 16
/** How many characters or bytes take about as long to read as one part. */
const UNITS_PER_STEP = 16

/**
 * Keeps the work of one `parse` linear in the length of its text. Building a value is linear already, but a
 * reference is a few characters and can stand for any amount of data. Hashing a key and validating a field
 * may read that data again for each reference, so they are paid for here before they run.
 */
export class Budget {
  #left: number
  readonly #expandedSizes = new Map<unknown, number>()
  /** Parts met by `#payForHash`, counted as `hash` counts them. */
  #hashed = 0

  constructor(textLength: number) {
    this.#left = FREE_STEPS + STEPS_PER_CHARACTER * textLength
  }

  /** Pays for a `parse` or a `revive`, which knows nothing of sharing and may read all that it is given. */
  payForReading(value: unknown): void {
    this.#pay(this.#expandedSize(value))
  }

  /** Pays for making these the keys of one collection. */
  payForKeys(keys: readonly unknown[]): void {
    const counts = new Map<number, number>()
    for (const key of keys) {
      this.#payForHash(key, new Set(), true)
      if (typeof key !== 'object') continue
      const code = hash(key)
      const collisions = counts.get(code) ?? 0
      counts.set(code, collisions + 1)
      // Keys that differ only under a symbol collide whatever the seed, and each is compared with the rest.
      for (let round = 0; round < collisions; round++) this.#payForHash(key, new Set(), false)
    }
  }

  #pay(steps: number): void {
    if ((this.#left -= steps) >= 0) return
    throw new ValueError('too-large', 'The text asks for far more work than its length accounts for', {
      advice: 'Keep large shared parts out of keys, set members and validated fields.',
    })
  }

  #expandedSize(value: unknown): number {
    const kind = kindOf(value)
    // An instance inside was paid for when it was made, and a schema does not look into it again.
    if (kind === 'record' || kind === 'keyed') return 1
    if (kind === 'primitive' && typeof value !== 'bigint' && typeof value !== 'symbol') return stepsFor(value)
    let size = this.#expandedSizes.get(value)
    if (size === undefined) {
      size = stepsFor(value)
      if (isContainer(kind))
        for (const part of partsOf(value as object, kind)) size += this.#expandedSize(part)
      this.#expandedSizes.set(value, size)
    }
    return size
  }

  /** Follows `hash`, which reads a part once if it is stable or costly, and otherwise each time it is met. */
  #payForHash(value: unknown, seen: Set<unknown>, skipKept: boolean): void {
    this.#hashed++
    this.#pay(stepsFor(value))
    const kind = kindOf(value)
    if ((kind !== 'keyed' && !isContainer(kind)) || seen.has(value)) return
    const object = value as object
    if (skipKept && keptHashOf(object) !== undefined) return
    const start = this.#hashed
    if (kind === 'object') for (const key of keysOf(object, kind)) this.#pay(stepsFor(key) - 1)
    const parts = kind === 'keyed' || kind === 'record' ? [keyOf(object)] : partsOf(object, kind)
    for (let index = 0; index < parts.length; index++) this.#payForHash(parts[index], seen, skipKept)
    if (ownFlagsOf(object) & STABLE || this.#hashed - start > WORTH_REMEMBERING) seen.add(object)
  }
}

/** The cost of reading a value, not counting its parts. */
function stepsFor(value: unknown): number {
  const content = kindOf(value) === 'atom' ? contentOf(value as object) : value
  let units = 0
  if (typeof content === 'string') units = content.length
  else if (typeof content === 'bigint' || typeof content === 'symbol') units = content.toString(16).length
  else if (ArrayBuffer.isView(content)) units = content.byteLength
  return 1 + Math.floor(units / UNITS_PER_STEP)
}
