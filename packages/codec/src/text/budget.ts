import { ValueError } from '@selfsame/core'
import { contentOf, isContainer, keyOf, kindOf, ownStateOf } from '@selfsame/core/internal/kinds'
import { STABLE, flagsOf, keptHashOf } from '@selfsame/core/internal/mark'
import { WORTH_REMEMBERING, keysOf, namedPartOf, partsOf } from '@selfsame/core/internal/parts'
import { compare, hash } from '@selfsame/equality'

const BASE_ALLOWANCE = 10_000_000
const ALLOWANCE_PER_CHARACTER = 16
const STEPS_PER_COMPARISON = 16
// How much text, and how much binary data, takes about as long to hash as one part.
const CHARACTERS_PER_STEP = 16
const BYTES_PER_STEP = 4

/**
 * Keeps the work of one `parse` linear in the length of its text. Building a value is linear already, but a
 * reference is a few characters and can stand for any amount of data. Hashing a key and validating a field
 * may read that data again for each reference, so they are paid for here before they run.
 */
export class Budget {
  #left: number
  readonly #expandedSizes = new Map<unknown, number>()
  /** What each collection's colliding keys cost, which they cost again whenever it is compared. */
  readonly #surcharges = new Map<unknown, number>()
  /** Parts met by `#payForWalk`, counted as `hash` counts them. */
  #hashed = 0

  constructor(textLength: number) {
    this.#left = BASE_ALLOWANCE + ALLOWANCE_PER_CHARACTER * textLength
  }

  /** Pays for a `parse` or a `revive`, which knows nothing of sharing and may read all that it is given. */
  payForReading(value: unknown): void {
    this.#pay(this.#expandedSize(value))
  }

  /** Pays for a collection with these keys, and then makes it. */
  collect<Collection>(keys: readonly unknown[], make: () => Collection): Collection {
    const counts = new Map<number, number>()
    let surcharge = 0
    for (const key of keys) {
      this.#payForWalk(key, new Set(), 'hash')
      if (typeof key !== 'object') continue
      const code = hash(key)
      const collisions = counts.get(code) ?? 0
      counts.set(code, collisions + 1)
      if (!collisions) continue
      // Keys that differ only under a symbol collide whatever the seed, and each is compared with the rest.
      const steps = (this.#payForComparing(key) + STEPS_PER_COMPARISON) * collisions
      this.#pay(steps)
      surcharge += steps
    }
    const collection = make()
    if (surcharge) this.#surcharges.set(collection, surcharge)
    return collection
  }

  /**
   * Sorts entries by key, and pays for each comparison. The order in a text is not relied on: classes sort by their
   * names, which a minifier changes.
   */
  sort(entries: readonly [unknown, unknown][]): [unknown, unknown][] {
    const priced = entries.map((entry) => ({ entry, steps: this.#payForComparing(entry[0]) }))
    priced.sort((a, b) => {
      this.#pay(a.steps + b.steps)
      return compare(a.entry[0], b.entry[0])
    })
    return priced.map(({ entry }) => entry)
  }

  /** Pays for one comparison that reads all of `key`, and says what that cost. */
  #payForComparing(key: unknown): number {
    const before = this.#left
    this.#payForWalk(key, new Set(), 'equals')
    return before - this.#left
  }

  #pay(steps: number): void {
    this.#left -= steps
    if (this.#left >= 0) return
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
      const extras = kind === 'array' ? namedPartOf(value as unknown[]) : ownStateOf(value as object, kind)
      if (extras !== undefined) size += this.#expandedSize(extras)
      this.#expandedSizes.set(value, size)
    }
    return size
  }

  /** Follows `hash`, which reads a part once if it is stable or costly, and otherwise each time it is met. */
  #payForWalk(value: unknown, seen: Set<unknown>, walk: 'hash' | 'equals'): void {
    this.#hashed++
    this.#pay(stepsFor(value))
    const kind = kindOf(value)
    const state = ownStateOf(value as object, kind)
    if (state !== undefined) this.#payForWalk(state, seen, walk)
    if ((kind !== 'keyed' && !isContainer(kind)) || seen.has(value)) return
    const object = value as object
    if (walk === 'equals') this.#pay(this.#surcharges.get(object) ?? 0)
    else if (keptHashOf(object) !== undefined) return
    const start = this.#hashed
    if (kind === 'object') for (const key of keysOf(object, kind)) this.#pay(stepsFor(key) - 1)
    const parts = kind === 'keyed' || kind === 'record' ? [keyOf(object)] : partsOf(object, kind)
    for (let index = 0; index < parts.length; index++) this.#payForWalk(parts[index], seen, walk)
    if (flagsOf(object) & STABLE || this.#hashed - start > WORTH_REMEMBERING) seen.add(object)
  }
}

/** The cost of reading a value, not counting its parts. */
function stepsFor(value: unknown): number {
  const content = kindOf(value) === 'atom' ? contentOf(value as object) : value
  if (ArrayBuffer.isView(content)) return 1 + Math.floor(content.byteLength / BYTES_PER_STEP)
  const text = typeof content === 'bigint' || typeof content === 'symbol' ? content.toString(16) : content
  return typeof text === 'string' ? 1 + Math.floor(text.length / CHARACTERS_PER_STEP) : 1
}
