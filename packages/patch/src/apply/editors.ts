// An editor is a private, writable stand-in for one frozen container. Each container on a path gets one, however
// many operations pass through it, and is rebuilt once at the end. So a record's checks see only its final fields.
// Entries are kept in maps, and never assigned to an object, so no key can reach a prototype.

import { ValueError } from '@selfsame/core'
import { describe } from '@selfsame/core/internal/checks'
import type { ContainerKind } from '@selfsame/core/internal/kinds'
import { objectFrom, persistenceOf } from '@selfsame/core/internal/parts'
import { type SortedMap, freeze, replace } from '@selfsame/records'
import { KeyedMap } from '@selfsame/records/internal'
import { MISSING, containerKindOf, containerLike, contentsOf } from '../containers.ts'
import type { Operation } from '../operations.ts'
import { isPropertyKey } from '../paths.ts'
import { intoRecord } from '../provenance.ts'
import { ChunkedList } from './chunked-list.ts'

/** Gives the frozen value of a part, which may be an editor. */
export type Close = (part: unknown) => unknown

export interface Editor {
  readonly kind: ContainerKind
  /** The part under `key`, or `MISSING`. */
  get(key: unknown): unknown
  /** Replaces a part that exists. */
  set(key: unknown, part: unknown, operation: Operation): void
  add(key: unknown, part: unknown, operation: Operation): void
  /** Removes a part that exists. */
  remove(key: unknown): void
  finish(close: Close): object
}

export function editorFor(value: unknown): Editor {
  const kind = containerKindOf(value)
  if (!kind) throw new ValueError('missing-key', `the path leads into ${describe(value)}, which has no parts`)
  if (kind === 'array') return new ListEditor(value as unknown[])
  if (kind === 'record') return new RecordEditor(value as object, kind)
  if (persistenceOf(value as object)) return new SortedEditor(value as Sorted)
  return new EntriesEditor(value as object, kind)
}

class ListEditor implements Editor {
  readonly kind = 'array'
  readonly #base: readonly unknown[]
  readonly #items: ChunkedList

  constructor(base: readonly unknown[]) {
    this.#base = base
    this.#items = new ChunkedList(base)
  }

  get(key: unknown): unknown {
    const at = this.#positionOf(key)
    return at < this.#items.length ? this.#items.get(at) : MISSING
  }

  set(key: unknown, part: unknown): void {
    this.#items.set(this.#positionOf(key), part)
  }

  add(key: unknown, part: unknown): void {
    const at = this.#positionOf(key)
    if (at > this.#items.length) throw new ValueError('missing-key', `the list ends at ${this.#items.length}`)
    this.#items.insert(at, part)
  }

  remove(key: unknown): void {
    this.#items.remove(this.#positionOf(key))
  }

  finish(close: Close): object {
    const items = this.#items.toArray()
    for (let at = 0; at < items.length; at++) items[at] = close(items[at])
    return containerLike(this.#base, 'array', [], items)
  }

  #positionOf(key: unknown): number {
    if (key === '-') return this.#items.length
    if (typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key)) return Number(key)
    if (Number.isInteger(key) && (key as number) >= 0) return key as number
    throw new ValueError('missing-key', `a list has no position ${describe(key)}`)
  }
}

/** Edits an object, a map or a set. A set's members are their own keys. */
class EntriesEditor implements Editor {
  readonly kind: ContainerKind
  protected readonly base: object
  protected readonly entries: Map<unknown, unknown>

  constructor(base: object, kind: ContainerKind) {
    this.kind = kind
    this.base = base
    this.entries = kind === 'map' || kind === 'set' ? new KeyedMap({ lock: freeze }) : new Map()
    const { keys, values } = contentsOf(base, kind)
    for (let at = 0; at < keys.length; at++) this.entries.set(keys[at], values[at])
  }

  get(key: unknown): unknown {
    const own = this.ownKey(key)
    return this.entries.has(own) ? this.entries.get(own) : MISSING
  }

  set(key: unknown, part: unknown, _operation: Operation): void {
    this.entries.set(this.ownKey(key), part)
  }

  add(key: unknown, part: unknown, operation: Operation): void {
    this.set(this.kind === 'set' ? part : key, part, operation)
  }

  remove(key: unknown): void {
    this.entries.delete(this.ownKey(key))
  }

  finish(close: Close): object {
    const values: unknown[] = []
    for (const part of this.entries.values()) values.push(close(part))
    return containerLike(this.base, this.kind, Array.from(this.entries.keys()), values)
  }

  protected ownKey(key: unknown): unknown {
    if (this.kind === 'map' || this.kind === 'set') return key
    if (isPropertyKey(key)) return typeof key === 'number' ? String(key) : key
    throw new ValueError('missing-key', `${describe(key)} cannot be the name of a property`)
  }
}

class RecordEditor extends EntriesEditor {
  /** Whether some new value did not come from a record. */
  #needsParsing = false

  override set(key: unknown, part: unknown, operation: Operation): void {
    if (this.get(key) === MISSING) throw new ValueError('unknown-field', 'the record has no such field')
    if (!intoRecord.has(operation.given)) this.#needsParsing = true
    super.set(key, part, operation)
  }

  override remove(): never {
    throw new ValueError('missing-field', "a record's field cannot be removed")
  }

  override finish(close: Close): object {
    if (!this.#needsParsing) return super.finish(close)
    const { keys, values } = contentsOf(this.base, 'record')
    const changed = keys.filter((key, at) => !Object.is(this.entries.get(key), values[at])) as string[]
    const parts = changed.map((key) => close(this.entries.get(key)))
    return freeze(replace(this.base as never, objectFrom(changed, parts) as never))
  }
}

type Sorted = SortedMap<unknown, unknown>

/** Keeps only the changes to a `SortedMap`, so that it costs what changed. */
class SortedEditor implements Editor {
  readonly kind = 'map'
  readonly #base: Sorted
  readonly #changes = new KeyedMap<unknown, unknown>({ lock: freeze })

  constructor(base: Sorted) {
    this.#base = base
  }

  get(key: unknown): unknown {
    if (this.#changes.has(key)) return this.#changes.get(key)
    return this.#base.has(key) ? this.#base.get(key) : MISSING
  }

  set(key: unknown, part: unknown): void {
    this.#changes.set(key, part)
  }

  add(key: unknown, part: unknown): void {
    this.set(key, part)
  }

  remove(key: unknown): void {
    this.set(key, MISSING)
  }

  finish(close: Close): object {
    let map = this.#base
    for (const [key, part] of this.#changes)
      map = part === MISSING ? map.without(key) : map.with(key, close(part))
    return map
  }
}
