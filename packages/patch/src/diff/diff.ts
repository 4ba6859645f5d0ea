import { checkDepth, checkFunction, checkOptions, within } from '@selfsame/core/internal/checks'
import type { ContainerKind } from '@selfsame/core/internal/kinds'
import { WORTH_REMEMBERING } from '@selfsame/core/internal/parts'
import { equals } from '@selfsame/equality'
import { freeze } from '@selfsame/records'
import { commonKindOf, unsharedContents } from '../containers.ts'
import { align } from '../lists/align.ts'
import { OWN_IDENTITY, identityIn } from '../lists/identity.ts'
import { changedStretch, isSame } from '../lists/stretch.ts'
import { labelOf } from '../paths.ts'
import { intoCollection, intoRecord } from '../provenance.ts'
import type { DiffOptions, Patch } from '../types.ts'
import { forEachPlacing } from './placings.ts'

/**
 * The operations that turn `before` into `after`. It goes through objects, lists, records, maps and sets, and does
 * not enter a part that the two share. An insert, a removal or a move in a list is one operation. The order of an
 * object's keys, a map's entries or a set's members is no change. The inverse is `diff(after, before)`.
 *
 * @example
 * ```ts
 * diff({ tags: ['a', 'b'] }, { tags: ['new', 'a', 'b'] }) // => [{ op: 'add', path: ['tags', 0], value: 'new' }]
 * ```
 */
export function diff(before: unknown, after: unknown, options: DiffOptions = {}): Patch[] {
  checkOptions('diff', options, ['key'])
  if (options.key !== undefined) checkFunction("diff's key", options.key)
  const walk = new Diffing(options.key)
  walk.compare(before, after)
  return walk.patches
}

class Diffing {
  readonly patches: Patch[] = []
  readonly #key: DiffOptions['key']
  readonly #path: unknown[] = []
  #isInRecord = false
  #collection: 'map' | 'set' | undefined
  #steps = 0
  /** Costly parts that were found equal, so that one that occurs in many places is compared once. */
  #twins: Map<unknown, unknown> | undefined

  constructor(key: DiffOptions['key']) {
    this.#key = key
  }

  compare(before: unknown, after: unknown): void {
    const kind = isSame(before, after) ? undefined : commonKindOf(before, after)
    if (!kind) {
      const isEqual = isSame(before, after) || (typeof before === 'object' && equals(before, after))
      if (!isEqual) this.#emit({ op: 'replace', path: this.#pathHere(), value: freeze(after) })
      return
    }
    if (this.#twins?.get(before) === after) return
    checkDepth(this.#path.length)
    const steps = this.#steps
    const count = this.patches.length
    if (kind === 'array') this.#compareLists(before as unknown[], after as unknown[])
    else this.#compareByKey(before as object, after as object, kind)
    if (this.#steps - steps > WORTH_REMEMBERING && this.patches.length === count) {
      this.#twins ??= new Map()
      this.#twins.set(before, after)
    }
  }

  #compareAt(key: unknown, before: unknown, after: unknown): void {
    if (isSame(before, after)) return
    this.#steps++
    this.#path.push(key)
    try {
      this.compare(before, after)
    } catch (error) {
      throw within(error, labelOf(key))
    }
    this.#path.pop()
  }

  /** Edits come first, at the old positions; then removals, from the last; then inserts and moves. */
  #compareLists(before: readonly unknown[], after: readonly unknown[]): void {
    const alignment = align(before, after, identityIn([before, after], this.#key, this.#path))
    const { start, targets } = alignment
    this.#steps += before.length
    for (let at = 0; at < targets.length; at++) {
      if (targets[at] >= 0) this.#compareAt(start + at, before[start + at], after[start + targets[at]])
    }
    for (let at = targets.length - 1; at >= 0; at--) {
      if (targets[at] < 0) this.#emit({ op: 'remove', path: this.#pathTo(start + at) })
    }
    forEachPlacing(alignment, (at, from, to) => {
      if (from < 0) this.#add(start + to, after[start + at])
      else this.#emit({ op: 'move', from: this.#pathTo(start + from), path: this.#pathTo(start + to) })
    })
  }

  #compareByKey(before: object, after: object, kind: ContainerKind): void {
    const wasInRecord = this.#isInRecord
    const outerCollection = this.#collection
    if (kind === 'record') this.#isInRecord = true
    if (kind === 'map' || kind === 'set') this.#collection = kind

    const [old, next] = unsharedContents(before, after, kind)
    const { start, oldEnd, end } = changedStretch(old.keys, next.keys)
    // Most objects keep their keys, and lining them up would take longer than all the rest.
    const alignment = start < oldEnd || start < end ? align(old.keys, next.keys, OWN_IDENTITY) : undefined
    this.#steps += old.keys.length
    for (let at = 0; at < old.keys.length; at++) {
      const isAligned = at >= start && at < oldEnd
      const target = isAligned ? alignment!.targets[at - start] : at - start + (at < start ? 0 : end - oldEnd)
      if (isAligned && target < 0) this.#emit({ op: 'remove', path: this.#pathTo(old.keys[at]) })
      else if (kind !== 'set') this.#compareAt(old.keys[at], old.values[at], next.values[start + target])
    }
    for (let at = start; at < end; at++) {
      if (alignment!.origins[at - start] < 0) this.#add(next.keys[at], next.values[at])
    }

    this.#isInRecord = wasInRecord
    this.#collection = outerCollection
  }

  #add(key: unknown, value: unknown): void {
    try {
      this.#emit({ op: 'add', path: this.#pathTo(key), value: freeze(value) })
    } catch (error) {
      throw within(error, labelOf(key))
    }
  }

  #pathTo(key: unknown): readonly unknown[] {
    this.#path.push(key)
    const path = this.#pathHere()
    this.#path.pop()
    return path
  }

  #pathHere(): readonly unknown[] {
    return Object.freeze(this.#collection ? this.#path.map(freeze) : this.#path.slice())
  }

  #emit(patch: Patch): void {
    if (this.#isInRecord) intoRecord.add(patch)
    if (this.#collection) intoCollection.set(patch, this.#collection)
    this.patches.push(Object.freeze(patch))
  }
}
