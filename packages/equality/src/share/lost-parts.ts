import { isContainer, kindOf } from '@selfsame/core/internal/kinds'
import { partsOf } from '@selfsame/core/internal/parts'
import type { Edit, Editing } from './edits.ts'
import { match } from './identical.ts'
import type { Places } from './places.ts'
import { findInPlain } from './plain.ts'
import { Pool } from './pool.ts'
import { FEW, Search, addObjects } from './search.ts'

/** The parts of a previous value that lost their place. So a small update makes a small pool. */
export class LostParts {
  readonly #parts = new Set<object>()
  /** The list, set or map that each was an item of. */
  readonly #homes = new Map<unknown, Edit>()
  /** Those that were given out in place of another object. */
  readonly #given = new Set<object>()
  readonly #placed: Places
  readonly #walk: Editing
  #pool: Pool | undefined
  /** Those that stood in two places, and have been reused in one. */
  #reused: Set<object> | undefined
  #kept: Search | undefined

  constructor(previous: object, placed: Places, walk: Editing) {
    this.#placed = placed
    this.#walk = walk
    const parts = this.#parts.add(previous)
    const bases = new Set<unknown>()
    for (const edit of walk.edits) {
      if (!edit.old) continue
      bases.add(edit.old)
      addObjects(parts, edit.lost)
      if (edit.kind !== 'object' && edit.kind !== 'record')
        for (const part of edit.lost) this.#homes.set(part, edit)
    }
    for (const part of parts) {
      // An edit has said which parts of its base are lost.
      if (bases.has(part) || placed.has(part) || walk.byReference?.(part)) continue
      const kind = kindOf(part)
      if (isContainer(kind)) addObjects(parts, partsOf(part, kind))
    }
  }

  has(part: object): boolean {
    return this.#parts.has(part)
  }

  /** A part that can stand in for `value`, which differs from its `base` and lies in `outer`. It is given out once. */
  take(value: object, base?: object, outer?: Edit): object | undefined {
    const placed = this.#placed
    const fits = (part: object): boolean => {
      if (part === base) return false
      const kept: object[] = []
      const reused: object[] = []
      const walk = { steps: 0, kept, reused, reserved: placed, byReference: this.#walk.byReference }
      if (!match(part, value, undefined, 0, walk)) return false
      // To move within its list is no more than to shift.
      const isAtHome = !!outer && this.#homes.get(part) === outer
      if (!isAtHome && this.#mayStillStand(part)) return false
      // A shallow copy holds the very parts of its original, which come along too.
      const common = this.#lostIn(kept)
      if (common.some((each) => this.#given.has(each))) return false
      for (const each of reused) this.#given.add(each)
      for (const each of reused.concat(common)) placed.add(each)
      return true
    }
    this.#pool ??= new Pool(this.#parts, this.#walk.listed)
    return this.#pool.take(value, fits, placed)
  }

  /** These containers, and the lost parts inside them. */
  #lostIn(containers: readonly object[]): object[] {
    const found = new Set(containers)
    for (const part of found) {
      const kind = kindOf(part)
      if (isContainer(kind) && !this.#placed.has(part))
        addObjects(found, partsOf(part, kind), (each) => this.has(each))
    }
    return Array.from(found)
  }

  /** Whether a part had a second place, and has kept it. It may have, if finding out would cost far more than the change. */
  #mayStillStand(part: object): boolean {
    const { edits, kept, reused, reusedRows } = this.#walk
    this.#reused ??= new Set(
      findInPlain(
        reusedRows,
        this.#parts,
        reused.filter((each) => this.#parts.has(each)),
      ),
    )
    this.#kept ??= new Search(kept, 20 * (FEW + edits.length) + reused.length + reusedRows.length)
    return this.#reused.has(part) || this.#kept.finds(part) !== false
  }
}
