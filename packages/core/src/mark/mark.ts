import { skipSymbolsWhen } from '../parts/keys.ts'
import { type Marks, shared } from '../realm/shared.ts'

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
/** The array has no named properties, and so no symbol keys either. */
export const ITEMS_ONLY = NO_SYMBOLS
/** The value is the canonical copy that `intern` returns. */
export const INTERNED = 8
/** The value is, or has been, part of the state of a store or a reactive registry. */
export const HELD = 16
/** The value is a short array or a small ordinary object, with only primitives and more such values in it. */
export const PLAIN = 32

// The flags and the hash share one number, since each private field adds to the cost of freezing. The hash is
// the part above these bits.
const HASHED = 64
const SCALE = 128

class Adopter {
  // Returning the argument makes it the `this` of the subclass, which then gets the subclass's private fields.
  constructor(target: object) {
    return target
  }
}

// A private field is hidden from reflection (though a debugger shows it), stays writable after `Object.freeze`, and costs a fraction of a
// WeakMap entry. It goes only on objects we made, and before freezing, since engines may refuse it after.
class Marked extends Adopter {
  #state: number

  constructor(target: object, flags: number) {
    super(target)
    this.#state = flags
  }

  static read(this: void, value: object): number {
    return #state in value ? value.#state : 0
  }

  static write(this: void, value: object, state: number): boolean {
    if (!(#state in value)) return false
    value.#state = state
    return true
  }
}

function marksOfRealm(): Marks {
  shared.marks ??= { Mark: Marked, isUsed: false, notes: undefined }
  return shared.marks
}

// Only the class that declares a private field can read it, so every copy of Selfsame uses that of the first to load.
// The meaning of the bits above is therefore fixed.
const marks = /* @__PURE__ */ marksOfRealm()

let canMark: boolean | undefined

function stateOf(value: object): number {
  // Looking for the mark is up to a third of `equals` and `hash`, which a program that freezes nothing is spared.
  return (marks.isUsed ? marks.Mark.read(value) : 0) || (marks.notes?.get(value) ?? 0)
}

function setState(value: object, state: number): void {
  if (marks.Mark.write(value, state)) return
  marks.notes ??= new WeakMap()
  marks.notes.set(value, state)
}

/** The flags recorded for a value, or 0. */
export function flagsOf(value: object): number {
  return stateOf(value) & (HASHED - 1)
}

/** Records more flags for a value that is already frozen. */
export function addFlags(value: object, flags: number): void {
  const state = stateOf(value)
  setState(value, state + (flags & ~state))
}

/** The hash kept for a stable value, if it has been computed. */
export function keptHashOf(value: object): number | undefined {
  const state = stateOf(value)
  return state & HASHED ? Math.floor(state / SCALE) | 0 : undefined
}

/** Keeps the hash of a stable value, if it has flags to keep it beside. */
export function keepHash(value: object, hash: number): void {
  const flags = flagsOf(value)
  if (flags) setState(value, hash * SCALE + HASHED + flags)
}

function hasNoSymbols(object: object): number {
  return marks.Mark.read(object) & NO_SYMBOLS
}

/** Marks and freezes an object that we made and nobody else has seen. */
export function seal<T extends object>(value: T, flags: number): T {
  if (canMark === undefined) {
    // A loose build turns private fields into properties, which would show, and freeze. It makes do with notes.
    canMark = !Reflect.ownKeys(new marks.Mark({}, 0)).length
    if (canMark) skipSymbolsWhen(hasNoSymbols)
    marks.isUsed = canMark
  }
  if (canMark) return Object.freeze(new marks.Mark(value, flags)) as T
  addFlags(value, flags)
  return Object.freeze(value)
}
