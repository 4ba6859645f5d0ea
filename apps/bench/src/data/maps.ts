import { ValueMap } from '@selfsame/registry'
import * as MutableHashMap from 'effect/MutableHashMap'
import { getOrUndefined } from 'effect/Option'
import { Map as ImmutableMap, Record as ImmutableRecord } from 'immutable'

export interface Cell {
  x: number
  y: number
}

/** A library's map keyed by value. */
export interface KeyedMap {
  /** The key that its user would have in hand. Making it is not timed. */
  keyFor(this: void, cell: Cell): Cell
  /** Maps each key to its position, and gives the way to look one up. */
  fill(this: void, keys: readonly Cell[]): (key: Cell) => number | undefined
}

/** A cell of a grid 400 wide. */
export function cell(position: number): Cell {
  return { x: position % 400, y: Math.floor(position / 400) }
}

const ImmutableCell = ImmutableRecord({ x: 0, y: 0 })

const asItIs = (key: Cell): Cell => key

export const keyedMaps: Readonly<Record<string, KeyedMap>> = {
  selfsame: {
    keyFor: asItIs,
    fill(keys) {
      const map = new ValueMap<Cell, number>()
      for (let at = 0; at < keys.length; at++) map.set(keys[at], at)
      return (key) => map.get(key)
    },
  },
  'JSON.stringify key': {
    keyFor: asItIs,
    fill(keys) {
      const map = new Map<string, number>()
      for (let at = 0; at < keys.length; at++) map.set(JSON.stringify(keys[at]), at)
      return (key) => map.get(JSON.stringify(key))
    },
  },
  'Immutable.js Map': {
    keyFor: (key) => ImmutableCell(key),
    fill(keys) {
      const map = ImmutableMap<Cell, number>().asMutable()
      for (let at = 0; at < keys.length; at++) map.set(keys[at], at)
      map.asImmutable()
      return (key) => map.get(key)
    },
  },
  'Effect MutableHashMap': {
    keyFor: asItIs,
    fill(keys) {
      const map = MutableHashMap.empty<Cell, number>()
      for (let at = 0; at < keys.length; at++) MutableHashMap.set(map, keys[at], at)
      return (key) => getOrUndefined(MutableHashMap.get(map, key))
    },
  },
}
