import { skipSymbolsWhen } from './keys.ts'

// What is known about a frozen value. The two main facts are independent: a frozen object that holds binary
// data can still change, and a Map that immer has locked cannot, yet is not the FrozenMap `freeze` returns.

/** `freeze` has nothing left to do. */
export const FROZEN = 1
/** Nothing that counts in the value can change, so its hash may be kept. */
export const STABLE = 2
/** Both of the above, as nearly all frozen data is. */
export const SETTLED = 3
/** The object has no enumerable symbol keys. */
export const NO_SYMBOLS = 4
/** The value is the canonical copy that `intern` returns. */
export const INTERNED = 8
/** The value is, or has been, part of the state of a store or a reactive registry. */
export const HELD = 16

class Adopter {
  // Returning the argument makes it the `this` of the subclass, which then gets the subclass's private fields.
  constructor(target: object) {
    return target
  }
}

// Private fields are invisible to reflection, stay writable after `Object.freeze`, and cost a fraction of a
// WeakMap entry. They go only on objects we made, and before freezing, since engines may refuse them after.
class Mark extends Adopter {
  #flags: number
  #hash: number | undefined

  constructor(target: object, flags: number) {
    super(target)
    this.#flags = flags
  }

  static flags(this: void, value: object): number {
    return #flags in value ? value.#flags : 0
  }

  static hash(this: void, value: object): number | undefined {
    return #hash in value ? value.#hash : notes?.get(value)?.hash
  }

  static keepHash(this: void, value: object, hash: number): void {
    if (#hash in value) value.#hash = hash
    else if (notes?.has(value)) notes.get(value)!.hash = hash
  }

  static set(this: void, value: object, flags: number): void {
    if (#flags in value) value.#flags = flags
    else (notes ??= new WeakMap()).set(value, { flags, hash: notes.get(value)?.hash })
  }
}

// The same facts about values that someone else froze.
let notes: WeakMap<object, { flags: number; hash: number | undefined }> | undefined

/** The flags of a value we made, or 0. Cheaper than `flagsOf`. */
export const ownFlagsOf: (value: object) => number = Mark.flags

skipSymbolsWhen((object) => ownFlagsOf(object) & NO_SYMBOLS)

/** The hash kept for a stable value, if it has been computed. */
export const keptHashOf: (value: object) => number | undefined = Mark.hash

/** Keeps the hash of a stable value, if it has flags to keep it beside. */
export const keepHash: (value: object, hash: number) => void = Mark.keepHash

/** Records the flags of a value that is already frozen. */
export const setFlags: (value: object, flags: number) => void = Mark.set

/** The flags recorded for a value, or 0. */
export function flagsOf(value: object): number {
  return ownFlagsOf(value) || (notes?.get(value)?.flags ?? 0)
}

/** Marks and freezes an object that we made and nobody else has seen. */
export function seal<T extends object>(value: T, flags: number): T {
  return Object.freeze(new Mark(value, flags)) as object as T
}
