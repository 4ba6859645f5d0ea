import type { Freezing } from '../frozen/walk.ts'

/** What a draft holds in place of an object that the recipe has read or assigned. */
export abstract class Slot {
  /** What the recipe sees when it reads the slot. */
  abstract readonly visible: object

  /** The frozen value that the slot stands for, under `key`, where the base holds `old`. */
  abstract resolve(old: unknown, key: PropertyKey | undefined, walk: Freezing): unknown
}
