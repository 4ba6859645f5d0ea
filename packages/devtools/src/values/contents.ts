import { classNameOf } from '@selfsame/core/internal/checks'
import { type Dictionary, kindOf, shapeOf } from '@selfsame/core/internal/kinds'
import { FROZEN, flagsOf } from '@selfsame/core/internal/mark'
import { keysOf, persistenceOf } from '@selfsame/core/internal/parts'
import { type Entities, entitiesKey } from '@selfsame/registry/internal'
import { Table } from './table.ts'

/** What a value holds, by position, so that any stretch of it can be shown without the rest. */
export interface Contents {
  /** A list's and a set's parts have positions, an object's have names, and a map's have any value as their key. */
  readonly layout: 'list' | 'object' | 'map'
  /** Such as `Map`, or a record's or class's name. A plain object and a list have none. */
  readonly type: string
  readonly size: number
  keyAt(position: number): unknown
  partAt(position: number): unknown
}

/** Stands for what a getter would give. Looking at state must run none of its code. */
export const GETTER: unique symbol = Symbol('getter')

/** Listing a frozen value of more parts than this is worth doing only once. */
const LARGE = 1000
const listed = new WeakMap<object, Contents>()

/** The contents of a value, unless it has no parts to show. */
export function contentsOf(value: unknown): Contents | undefined {
  if (typeof value !== 'object' || !value) return undefined
  try {
    const contents = listed.get(value) ?? list(value)
    if (contents && contents.size > LARGE && flagsOf(value) & FROZEN) listed.set(value, contents)
    return contents
  } catch {
    // A draft whose recipe has ended throws at any touch.
    return undefined
  }
}

function list(value: object): Contents | undefined {
  if (value instanceof Table) return ofTable(value)
  const kind = kindOf(value)
  if (kind === 'array') return ofList('', value as unknown[])
  if (kind === 'set' || kind === 'map') return ofCollection(value as Map<unknown, unknown>, kind)
  if (kind === 'object') return ofObject('', value, keysOf(value, kind))
  if (kind === 'record') return ofRecord(value)
  if (ArrayBuffer.isView(value) && 'length' in value) return ofList(classNameOf(value), value as Uint8Array)
  if (kind === 'atom' || value instanceof Error) return undefined
  const entities = (value as { [entitiesKey]?: Entities })[entitiesKey]
  if (entities) return ofTable(new Table(Array.from(entities.rows)))
  const keys = Object.keys(value)
  return keys.length ? ofObject(classNameOf(value), value, keys) : undefined
}

function ofTable({ rows }: Table): Contents {
  return {
    layout: 'map',
    type: 'Registry',
    size: rows.length,
    keyAt: (at) => rows[at].key,
    partAt: (at) => rows[at].item,
  }
}

function ofList(type: string, items: ArrayLike<unknown>): Contents {
  return { layout: 'list', type, size: items.length, keyAt: (at) => at, partAt: (at) => items[at] }
}

/** Its entries are listed only when one is asked for. */
function ofCollection(collection: Map<unknown, unknown>, kind: 'map' | 'set'): Contents {
  let entries: [unknown, unknown][] | undefined
  function entryAt(at: number): [unknown, unknown] {
    entries ??= Array.from(collection.entries())
    return entries[at]
  }
  const { size } = collection
  const partAt = (at: number): unknown => entryAt(at)[1]
  if (kind === 'set') return { layout: 'list', type: 'Set', size, keyAt: (at) => at, partAt }
  return {
    layout: 'map',
    type: persistenceOf(collection)?.name ?? 'Map',
    size,
    keyAt: (at) => entryAt(at)[0],
    partAt,
  }
}

function ofRecord(record: object): Contents {
  const { name, fields } = shapeOf(record)
  return { ...ofObject(name, record, fields), partAt: (at) => (record as Dictionary)[fields[at]] }
}

function ofObject(type: string, object: object, keys: readonly PropertyKey[]): Contents {
  function partAt(at: number): unknown {
    const property = Object.getOwnPropertyDescriptor(object, keys[at])
    return property?.get ? GETTER : property?.value
  }
  return { layout: 'object', type, size: keys.length, keyAt: (at) => keys[at], partAt }
}
