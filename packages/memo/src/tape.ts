import { hashLeaf } from '@selfsame/equality/internal'
import { type Dictionary, isDraft, kindOf } from '@selfsame/core/internal/kinds'
import { STABLE, flagsOf } from '@selfsame/core/internal/mark'
import { namedPartOf } from '@selfsame/core/internal/parts'
import { hash } from '@selfsame/equality'

// A call site builds its key in the same way every time, and only the leaves differ. So a small key of plain data
// is read just once, onto a tape, where `hash` and `equals` would each walk it. Two tapes that match prove that
// their keys are equal; anything else proves nothing, and the ordinary lookup decides.

/**
 * A key's property names in the order they were met, between numbers for where containers begin and end. Those
 * tell the place on the tape: twice the place opens an object, one more an array, and its complement closes either.
 */
export type Layout = (string | number)[]

/**
 * A key's layout, and then its leaves: the primitives, and the objects that cannot change or count by reference.
 * Tapes share their layout, so it is mostly compared in one step, and stays in the processor's cache.
 */
export type Tape = [Layout, ...unknown[]]

export interface Reading {
  readonly tape: Tape
  /** How much of the tape is filled, and how much of the layout has been read. */
  count: number
  at: number
  layout: Layout
  /** A number that matching tapes share. Others can be made to share it too. */
  code: number
}

const LONGEST = 128

/**
 * Reads a key, unless it is frozen, large or not plain data, or holds a draft. `isList` says that it is a list of
 * arguments. Its tape has the `expected` layout if that fits.
 */
export function readKey(key: unknown, isList: boolean, expected: Layout = []): Reading | undefined {
  if (typeof key !== 'object' || !key || flagsOf(key) & STABLE) return undefined
  // Growing an array costs as much as filling it, so this one starts with room for most keys.
  const reading: Reading = { tape: Array(16) as Tape, count: 1, at: 0, layout: expected, code: 0 }
  if (!read(key, reading, isList) || !reading.at) return undefined
  reading.tape[0] = reading.layout
  return reading
}

/** Whether a tape that was cut to length matches one that was just read. */
export function matches(kept: Tape, tape: unknown): boolean {
  const layout = (tape as Tape)[0]
  // A layout is never the start of another, and it says how many leaves there are.
  return (kept[0] === layout || agrees(kept[0], layout, 0)) && agrees(kept, tape as Tape, 1)
}

function agrees(list: unknown[], other: unknown[], index: number): boolean {
  while (index < list.length && list[index] === other[index]) index++
  return index === list.length
}

function read(part: object, reading: Reading, isList: boolean): boolean {
  if (isDraft(part)) return false
  const kind = kindOf(part)
  if (kind !== 'object' && kind !== 'array') return kind === 'identity' && keep(part, hash(part), reading)
  if (!mark(reading.count * 2 + (kind === 'array' ? 1 : 0), reading)) return false
  if (kind === 'object') {
    for (const name in part) {
      if (!Object.prototype.hasOwnProperty.call(part, name)) continue
      // Compared here, where the engine sees only strings, and not in `mark`.
      if (reading.layout[reading.at] === name) reading.at++
      else mark(name, reading)
      reading.code += name.length
      if (!take((part as Dictionary)[name], reading)) return false
    }
    // Not `symbolsOf`, which would look for the frozen mark a second time.
    if (Object.getOwnPropertySymbols(part).length) return false
  } else {
    const items = part as unknown[]
    if (!isList && namedPartOf(items) !== undefined) return false
    for (let index = 0; index < items.length; index++) if (!take(items[index], reading)) return false
  }
  return mark(~reading.count, reading)
}

function take(part: unknown, reading: Reading): boolean {
  if (typeof part !== 'object' || part === null) return keep(part, hashLeaf(part), reading)
  return flagsOf(part) & STABLE ? keep(part, hash(part), reading) : read(part, reading, false)
}

function keep(leaf: unknown, code: number, reading: Reading): boolean {
  reading.tape[reading.count] = leaf
  // So few bits make a small integer in every engine, which needs no box.
  const mixed = Math.imul(reading.code + code, 0x9e3779b1)
  reading.code = (mixed ^ (mixed >>> 15)) & 0xfffffff
  reading.count++
  return reading.count < LONGEST
}

function mark(token: string | number, reading: Reading): boolean {
  if (reading.layout[reading.at] !== token) {
    // A layout that is longer than what has been read is the expected one, which belongs to other tapes.
    if (reading.layout.length > reading.at) reading.layout = reading.layout.slice(0, reading.at)
    reading.layout.push(token)
  }
  reading.at++
  return reading.at < LONGEST
}
