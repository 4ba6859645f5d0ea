import { createCodec } from '@selfsame/codec'
import { valueKey } from '@selfsame/core'
import { field, mutableRecord, record } from '@selfsame/records'
import { Temporal } from 'temporal-polyfill'

export class Point extends record('Point', { x: field(), y: field({ default: 0 }) }) {
  get length() {
    return Math.hypot(this.x, this.y)
  }
}

export class Note extends record('Note', { text: field(), seen: field({ compare: false, default: 0 }) }) {}

export class Cursor extends mutableRecord('Cursor', { at: field() }) {}

/** A value type whose key is whatever it holds. */
export class Box {
  #content
  constructor(content) {
    this.#content = content
  }
  [valueKey]() {
    return this.#content
  }
}

export const codec = createCodec({
  types: [Point, Note, Cursor, { name: 'Box', type: Box, revive: (content) => new Box(content) }],
  temporal: Temporal,
})

export const roundTrip = (value) => codec.parse(codec.stringify(value))

/** A version 1 text with these entries. */
export const textOf = (...entries) => JSON.stringify({ selfsame: 1, value: entries })

export function nest(levels, wrap, value = 1) {
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}
