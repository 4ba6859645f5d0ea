import { ValueError } from '@selfsame/core'
import { describe } from '@selfsame/core/internal/checks'
import { type Dictionary, kindOf } from '@selfsame/core/internal/kinds'
import { NO_SYMBOLS, SETTLED, flagsOf, seal } from '@selfsame/core/internal/mark'
import { labelsOf, objectFrom, pairUp } from '@selfsame/core/internal/parts'
import { FrozenMap, FrozenSet, SortedMap, freeze } from '@selfsame/records'
import { Budget } from './budget.ts'
import { dateFrom } from './dates.ts'
import { CONSTANTS, checkItems, isArrayPropertyName, malformed } from './entries.ts'
import { unwrap } from './envelope.ts'
import { type Branch, type Folder, closed, fold } from '../walk/fold.ts'
import type { NamedTypes } from '../walk/named-types.ts'
import { isView } from '../walk/portable.ts'
import { readLeaf, readView } from './read-leaves.ts'
import { reviveRecord, reviveValue } from './revive.ts'

/**
 * The frozen value of a text. devalue's reader is not used for containers: it fills them after it has handed
 * them out, so they cannot be frozen or keyed by value, and it accepts cycles and arrays of any claimed length.
 */
export function read(text: string, types: NamedTypes, temporal: object | undefined): unknown {
  const body = unwrap(text)
  if (CONSTANTS.has(body)) return CONSTANTS.get(body)
  if (!Array.isArray(body) || !body.length) {
    throw new ValueError('invalid-text', `The text has ${describe(body)} in place of its table of entries`)
  }
  return fold(body[0], new Reader(body, types, temporal, new Budget(text.length)))
}

type CollectionTag = 'Map' | 'SortedMap' | 'Set'

/** Turns each entry of the table into its value. An entry's parts are the entries that it refers to. */
class Reader implements Folder<unknown> {
  remembered = 0
  readonly #table: readonly unknown[]
  readonly #types: NamedTypes
  readonly #temporal: object | undefined
  readonly #budget: Budget
  readonly #viewed = new Set<unknown>()
  readonly #primitives = new Map<unknown, unknown>()

  constructor(table: readonly unknown[], types: NamedTypes, temporal: object | undefined, budget: Budget) {
    this.#table = table
    this.#types = types
    this.#temporal = temporal
    this.#budget = budget
  }

  leaf(entry: unknown): unknown {
    return entry
  }

  // The entries are ours, so a date is kept in place of its text, and a row becomes its own value. Nothing from
  // `JSON.parse` has flags, so those show that an entry has been read.

  date(entry: object): unknown {
    if (!isTagged(entry, 'Date') || entry.length !== 2) return undefined
    const content = entry[1]
    if (typeof content === 'object') return content && flagsOf(content) ? content : undefined
    const date = typeof content === 'string' ? dateFrom(content) : undefined
    if (!date) return undefined
    entry[1] = date
    this.remembered++
    return date
  }

  row(node: object): unknown {
    if (Array.isArray(node) || '__v_isVNode' in node) return undefined
    if (flagsOf(node)) return node
    const row = node as Dictionary
    const values: unknown[] = []
    // Two `for…in` loops load a long list about a tenth faster than `Object.keys` does.
    for (const key in row) {
      if (!Object.prototype.hasOwnProperty.call(row, key)) continue
      const value = this.#cell(row[key])
      if (value === undefined) return undefined
      values.push(value)
    }
    if (!values.length) return undefined
    let index = 0
    for (const key in row) {
      if (Object.prototype.hasOwnProperty.call(row, key)) row[key] = values[index++]
    }
    this.remembered++
    return seal(row, SETTLED | NO_SYMBOLS)
  }

  /** The value that a reference stands for, if it is one that a row may hold. */
  #cell(reference: unknown): unknown {
    const entry = typeof reference === 'number' ? this.#table[reference] : undefined
    return typeof entry === 'object' && entry !== null ? this.date(entry) : entry
  }

  open(node: object): Branch<unknown> {
    if (!Array.isArray(node)) return this.#object(node, Object.keys(node), Object.values(node), false)
    const entry: readonly unknown[] = node
    const [tag] = entry
    if (typeof tag !== 'string') {
      const parts = this.#follow(entry, entry)
      return { parts, labels: () => labelsOf(parts, 'array', parts), close: freeze }
    }
    if (tag === 'Map' || tag === 'SortedMap' || tag === 'Set') return this.#collection(entry, tag)
    if (tag === 'Array') return this.#arrayWithProperties(entry)
    if (tag === 'Plain' || tag === 'null') return this.#listedObject(entry)
    if (tag === 'Record') return this.#record(entry)
    if (tag === 'Value') return this.#value(entry)
    if (tag === 'Object') return closed(this.#boxed(entry))
    return closed(freeze(isView(tag) ? this.#view(entry) : readLeaf(entry, this.#temporal)))
  }

  #follow(entry: unknown, references: readonly unknown[]): unknown[] {
    return references.map((reference) => {
      const target = typeof reference === 'number' ? this.#table[reference] : undefined
      if (target !== undefined) return target
      if (CONSTANTS.has(reference)) return CONSTANTS.get(reference)
      throw malformed(entry, `${describe(reference)} refers to no entry.`)
    })
  }

  #object(entry: object, keys: PropertyKey[], references: unknown[], bare: boolean): Branch<unknown> {
    return {
      parts: this.#follow(entry, references),
      labels: () => keys,
      close(values) {
        const object = objectFrom(keys, values)
        // A symbol under `$$typeof` would make data from outside pass for a React element.
        if (typeof (object as Dictionary).$$typeof === 'symbol')
          throw malformed(entry, 'It imitates a React element.')
        if (bare) Object.setPrototypeOf(object, null)
        // `freeze` would leave the data of a Vue vnode as it is.
        return kindOf(object) === 'object' ? freeze(object) : Object.freeze(object)
      },
    }
  }

  #listedObject(entry: readonly unknown[]): Branch<unknown> {
    const { keys, references } = this.#listed(entry, 1)
    return this.#object(entry, keys, references, entry[0] === 'null')
  }

  #arrayWithProperties(entry: readonly unknown[]): Branch<unknown> {
    const items = entry[1]
    if (!Array.isArray(items)) throw malformed(entry, 'Its tag must be followed by a list of references.')
    const { keys, references } = this.#listed(entry, 2)
    if (!keys.every(isArrayPropertyName)) throw malformed(entry, 'A key is an index, or a member of arrays.')
    return {
      parts: this.#follow(entry, items.concat(references)),
      labels: () => [...labelsOf(items, 'array', items), ...keys],
      close(values) {
        const properties = objectFrom(keys, values.splice(items.length))
        return freeze(Object.assign(values, properties))
      },
    }
  }

  /** The keys and references that alternate in an entry, from `start` on. */
  #listed(entry: readonly unknown[], start: number): { keys: PropertyKey[]; references: unknown[] } {
    if ((entry.length - start) % 2) throw malformed(entry, 'Its last key has no value.')
    const pairs = pairUp(entry.slice(start))
    const keys = pairs.map(([key]) => (typeof key === 'string' ? key : this.#symbol(entry, key)))
    if (new Set(keys).size < keys.length) throw malformed(entry, 'It repeats a key.')
    return { keys, references: pairs.map(([, reference]) => reference) }
  }

  #symbol(entry: readonly unknown[], reference: unknown): symbol {
    const [target] = this.#follow(entry, [reference])
    if (!isTagged(target, 'Symbol')) throw malformed(entry, 'A key must be a string or refer to a symbol.')
    return this.#primitive(target) as symbol
  }

  /** A symbol or bigint that is needed ahead of the walk. Many entries may refer to one long one. */
  #primitive(entry: readonly unknown[]): unknown {
    if (!this.#primitives.has(entry)) this.#primitives.set(entry, readLeaf(entry, undefined))
    return this.#primitives.get(entry)
  }

  #collection(entry: readonly unknown[], tag: CollectionTag): Branch<unknown> {
    const kind = tag === 'Set' ? 'set' : 'map'
    if (kind === 'map' && entry.length % 2 === 0) throw malformed(entry, 'Its last key has no value.')
    const parts = this.#follow(entry, entry.slice(1))
    return {
      parts,
      labels: () => labelsOf(parts, kind, parts),
      close: (values) => {
        const collection = this.#collect(tag, values)
        const count = kind === 'map' ? values.length / 2 : values.length
        if (collection.size < count) throw malformed(entry, 'Two of its keys are equal.')
        return collection
      },
    }
  }

  #collect(tag: CollectionTag, values: unknown[]): { readonly size: number } {
    if (tag === 'Set') return this.#budget.collect(values, () => new FrozenSet(values))
    const entries = pairUp(values)
    if (tag === 'SortedMap') return new SortedMap(this.#budget.sort(entries))
    const keys = entries.map(([key]) => key)
    return this.#budget.collect(keys, () => new FrozenMap(entries))
  }

  #record(entry: readonly unknown[]): Branch<unknown> {
    checkItems(entry, 'string', 'object')
    const [, name, references] = entry as [string, string, Dictionary]
    if (kindOf(references) !== 'object') throw malformed(entry, 'Its fields must be a JSON object.')
    const type = this.#types.find(name, true)
    const fields = Object.keys(references)
    return {
      parts: this.#follow(entry, Object.values(references)),
      labels: () => fields,
      close: (values) => reviveRecord(type, objectFrom(fields, values) as Dictionary, this.#budget),
    }
  }

  #value(entry: readonly unknown[]): Branch<unknown> {
    checkItems(entry, 'string', 'number')
    const type = this.#types.find(entry[1] as string, false)
    const parts = this.#follow(entry, [entry[2]])
    return { parts, keyed: true, close: ([key]) => reviveValue(type, key, this.#budget) }
  }

  #boxed(entry: readonly unknown[]): unknown {
    checkItems(entry, 'number')
    let [content] = this.#follow(entry, [entry[1]])
    if (isTagged(content, 'BigInt')) content = this.#primitive(content)
    if (isBoxable(content)) return Object.freeze<unknown>(Object(content))
    throw malformed(entry, 'Only a number, string, boolean or bigint can be boxed.')
  }

  #view(entry: readonly unknown[]): unknown {
    checkItems(entry, 'number')
    const [buffer] = this.#follow(entry, [entry[1]])
    // Each view gets a copy of its bytes, so many views of one buffer would multiply it.
    if (!isTagged(buffer, 'ArrayBuffer') || this.#viewed.has(buffer)) {
      throw malformed(entry, 'It must refer to an ArrayBuffer that no other view refers to.')
    }
    this.#viewed.add(buffer)
    return readView(entry, readLeaf(buffer, undefined) as ArrayBuffer)
  }
}

function isTagged(entry: unknown, tag: string): entry is unknown[] {
  return Array.isArray(entry) && entry[0] === tag
}

function isBoxable(value: unknown): boolean {
  return /^(number|string|boolean|bigint)$/.test(typeof value)
}
