import { type Dictionary, STABLE, flagsOf, hashLeaf, kindOf, symbolsOf, term } from '@selfsame/core/internal'
import { hash } from '@selfsame/equality'

// A call site builds its key in the same order every time. So a small key of plain data is also written out as
// a flat list, which a fresh key can be checked against at twice the speed of `hash` and `equals`. A match
// proves that the keys are equal; anything else proves nothing, and the ordinary lookup decides.

/** A key's property names and leaves in the order they were met, between marks for where containers begin and end. */
type Tape = unknown[]

const LONGEST = 256
const OBJECT = {}
const ARRAY = {}
const END = {}

let budget = 0

/** A number that keys with the same tape share. It reads no more than a tape's worth. */
export function glanceAt(key: object): number {
  budget = LONGEST
  // Thirty bits make a small integer in every engine, which a `Map` finds fastest.
  return glance(key) >> 2
}

function glance(part: unknown): number {
  if (typeof part !== 'object' || part === null) return hashLeaf(part)
  if (flagsOf(part) & STABLE) return hash(part)
  let code = 0
  if (Array.isArray(part)) {
    for (let index = 0; index < part.length && budget-- > 0; index++) code = term(code, glance(part[index]))
  } else if (part.constructor === Object) {
    for (const name in part) {
      if (budget-- <= 0) break
      code = term(code + name.length, glance((part as Dictionary)[name]))
    }
  }
  return code
}

/** What finds a key the quick way. It has no tape if the key is large, or holds something other than plain data. */
export interface Shortcut {
  readonly tape: Tape | undefined
  readonly glance: number
}

export function shortcutTo(key: unknown): Shortcut {
  const tape: Tape = []
  const isTaped = write(key, tape) && tape.length > 1
  // An array that has grown has room to spare, and its copy does not.
  return isTaped ? { tape: tape.slice(), glance: glanceAt(key as object) } : { tape: undefined, glance: 0 }
}

function write(part: unknown, tape: Tape): boolean {
  const kind = kindOf(part)
  if (kind === 'primitive' || kind === 'identity' || flagsOf(part as object) & STABLE)
    return tape.push(part) < LONGEST
  const isWritten =
    kind === 'array'
      ? tape.push(ARRAY) + (part as unknown[]).length < LONGEST &&
        [...(part as unknown[])].every((item) => write(item, tape))
      : kind === 'object' &&
        tape.push(OBJECT) < LONGEST &&
        !symbolsOf(part as object).length &&
        Object.entries(part as object).every(([name, value]) => tape.push(name) && write(value, tape))
  tape.push(END)
  return isWritten
}

/** The position just past `part` if the tape has it at `at`, and otherwise 0. */
export function follow(part: unknown, tape: Tape, at: number): number {
  const mark = tape[at++]
  if (typeof part !== 'object' || part === mark) return part === mark ? at : 0
  const kind = kindOf(part)
  if (kind === 'object' && mark === OBJECT) {
    for (const name in part) {
      if (!Object.prototype.hasOwnProperty.call(part, name)) continue
      if (tape[at] !== name || !(at = follow((part as Dictionary)[name], tape, at + 1))) return 0
    }
    if (symbolsOf(part as object).length) return 0
  } else if (kind === 'array' && mark === ARRAY) {
    const items = part as unknown[]
    for (let index = 0; index < items.length; index++) if (!(at = follow(items[index], tape, at))) return 0
  } else return 0
  return tape[at] === END ? at + 1 : 0
}
