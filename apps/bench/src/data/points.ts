import { field, record } from '@selfsame/records'
import { Record as ImmutableRecord } from 'immutable'

export interface Position {
  x: number
  y: number
  z: number
}

class Point extends record('Point', { x: field<number>(), y: field<number>(), z: field<number>() }) {}

const ImmutablePoint = ImmutableRecord({ x: 0, y: 0, z: 0 })

export type MakePoint = (x: number, y: number, z: number) => Readonly<Position>

/** Each contender's three-field record. */
export const pointMakers: Readonly<Record<string, MakePoint>> = {
  selfsame: (x, y, z) => new Point({ x, y, z }),
  'Immutable.js Record': (x, y, z) => ImmutablePoint({ x, y, z }),
  'plain frozen object': (x, y, z) => Object.freeze({ x, y, z }),
}
