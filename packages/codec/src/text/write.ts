import { ValueError } from '@selfsame/core'
import { within } from '@selfsame/core/internal/checks'
import { type ContainerKind, type Dictionary, isContainer, kindOf } from '@selfsame/core/internal/kinds'
import { STABLE, flagsOf } from '@selfsame/core/internal/mark'
import {
  isBare,
  keysOf,
  labelsOf,
  namedKeysOf,
  objectFrom,
  partsOf,
  persistenceOf,
  symbolsOf,
} from '@selfsame/core/internal/parts'
import { HashTable, hashWith, startHashing } from '@selfsame/equality/internal'
import { toBase64 } from './base64.ts'
import { textOfDate } from './dates.ts'
import { constantFor, isArrayPropertyName } from './entries.ts'
import { wrap } from './envelope.ts'
import { type Branch, type Folder, fold } from '../walk/fold.ts'
import { checkSize } from '../walk/limits.ts'
import type { NamedTypes } from '../walk/named-types.ts'
import { isWrittenByKey, writtenKeyOf } from '../walk/own-state.ts'
import { isBoxed, isTextual, isView, keyOfSymbol, notPortable, portableAtom } from '../walk/portable.ts'

/**
 * A value as text. The table has devalue's layout, but not its writer, which refuses a `__proto__` key and
 * overflows the stack on records nested 1,000 deep.
 */
export function write(value: unknown, types: NamedTypes): string {
  const writer = new Writer(types)
  const reference = fold(value, writer)
  return wrap(reference < 0 ? reference : writer.table)
}

/** Turns each part into a reference to its entry in the table. */
class Writer implements Folder<number> {
  readonly table: unknown[] = []
  readonly #types: NamedTypes
  readonly #primitives = new Map<unknown, number>()
  readonly #hashing = startHashing()

  constructor(types: NamedTypes) {
    this.#types = types
  }

  leaf(value: unknown): number {
    let reference = constantFor(value) ?? this.#primitives.get(value)
    if (reference === undefined) {
      reference = this.#add(primitiveEntry(value))
      this.#primitives.set(value, reference)
    }
    return reference
  }

  date(value: object): number | undefined {
    return isFrozenDate(value) ? this.#add(['Date', textOfDate(value)]) : undefined
  }

  row(value: object, referenceTo: (part: unknown) => number): number | undefined {
    if (!(value instanceof Object) || kindOf(value) !== 'object' || symbolsOf(value).length) return undefined
    // Assigning that key would set the copy's prototype.
    if (Object.hasOwn(value, '__proto__')) return undefined
    // A copy, so that each getter is read once. It becomes the entry.
    const entry = Object.assign({}, value) as Dictionary
    const keys = Object.keys(entry)
    if (!keys.length || !keys.every((key) => fitsInRow(entry[key]))) return undefined
    const reference = this.#add(entry)
    for (const key of keys) entry[key] = referenceTo(entry[key])
    return reference
  }

  open(value: object): Branch<number> {
    const kind = kindOf(value)
    // The place is taken before the parts take theirs, so that the root is entry 0.
    const reference = this.#add(null)
    const fill = (entry: unknown): number => {
      this.table[reference] = entry
      return reference
    }
    if (isWrittenByKey(value, kind)) {
      const name = this.#types.nameOf(value)
      return { parts: [writtenKeyOf(value, kind)], keyed: true, close: ([key]) => fill(['Value', name, key]) }
    }
    if (kind === 'atom') return { parts: [], close: () => fill(this.#atomEntry(value)) }
    if (!isContainer(kind)) throw notPortable(value, kind)

    if (kind === 'object' || kind === 'record') {
      const name = kind === 'record' && this.#types.nameOf(value)
      const keys = keysOf(value, kind)
      return {
        parts: keys.map((key) => (value as Dictionary)[key]),
        labels: () => keys,
        close: (parts) =>
          fill(name ? ['Record', name, objectFrom(keys, parts)] : this.#objectEntry(value, keys, parts)),
      }
    }
    if (kind === 'array') return this.#array(value as unknown[], fill)

    const parts = partsOf(value, kind)
    return {
      parts,
      labels: () => labelsOf(value, kind, parts),
      close: (references) => {
        if (persistenceOf(value)) return fill(['SortedMap', ...references])
        this.#checkDistinct(parts, kind)
        return fill([kind === 'map' ? 'Map' : 'Set', ...references])
      },
    }
  }

  #array(array: readonly unknown[], fill: (entry: unknown) => number): Branch<number> {
    const names = namedKeysOf(array)
    const labels = (): PropertyKey[] => [...labelsOf(array, 'array', array), ...names]
    if (!names.length) return { parts: array, labels, close: fill }
    const hiding = names.find((name) => !isArrayPropertyName(name))
    if (hiding !== undefined) {
      throw new ValueError('not-portable', 'A property that hides a member of arrays has no portable form', {
        path: [hiding],
        advice: 'Rename it, or put it and the array in an object.',
      })
    }
    return {
      parts: [...Array.from(array), ...names.map((name) => (array as unknown as Dictionary)[name])],
      labels,
      close: (references) => {
        const properties = references.splice(array.length)
        return fill(['Array', references, ...this.#listed(names, properties)])
      },
    }
  }

  #add(entry: unknown): number {
    checkSize(this.table.length + 1, 'distinct parts')
    return this.table.push(entry) - 1
  }

  #objectEntry(object: object, keys: readonly PropertyKey[], parts: number[]): unknown {
    if (isBare(object)) return ['null', ...this.#listed(keys, parts)]
    if (keys.every((key) => typeof key === 'string')) return objectFrom(keys, parts)
    return ['Plain', ...this.#listed(keys, parts)]
  }

  /** Each key, followed by the reference to its value. */
  #listed(keys: readonly PropertyKey[], references: number[]): unknown[] {
    return keys.flatMap((key, index) => {
      try {
        return [typeof key === 'string' ? key : this.leaf(key), references[index]]
      } catch (error) {
        throw within(error, key)
      }
    })
  }

  #atomEntry(atom: object): unknown {
    const [tag, content] = portableAtom(atom)
    if (isTextual(tag)) return [tag, content]
    if (isBoxed(tag)) return ['Object', this.leaf(content)]
    if (tag === 'Date') return [tag, textOfDate(new Date(content as number))]
    if (tag === 'Temporal.Duration') return ['Duration', ...(content as number[])]
    if (tag === 'RegExp') {
      const { source, flags } = atom as RegExp
      return flags ? [tag, source, flags] : [tag, source]
    }
    const buffer = ['ArrayBuffer', toBase64(content as Uint8Array)]
    return isView(tag) ? [tag, this.#add(buffer)] : buffer
  }

  /** A native collection can hold two equal keys. The frozen one that `parse` makes would lose one. */
  #checkDistinct(parts: readonly unknown[], kind: ContainerKind): void {
    const step = kind === 'map' ? 2 : 1
    if (parts.length <= step) return
    const seen = new HashTable<true>()
    for (let index = 0; index < parts.length; index += step) {
      const key = parts[index]
      if (typeof key !== 'object') continue
      const hash = hashWith(key, this.#hashing)
      if (seen.get(key, hash)) {
        throw new ValueError('duplicate-key', 'Two keys are equal by value, and would become one', {
          path: [index / step],
          advice: 'Remove one.',
        })
      }
      seen.add(key, hash, true)
    }
  }
}

/** A date that `freeze` has locked has no state of its own. */
function isFrozenDate(value: object): value is Date {
  return value instanceof Date && !!(flagsOf(value) & STABLE)
}

function fitsInRow(part: unknown): boolean {
  if (typeof part === 'object') return !part || isFrozenDate(part)
  return typeof part !== 'function' && typeof part !== 'symbol' && typeof part !== 'bigint'
}

function primitiveEntry(value: unknown): unknown {
  if (typeof value === 'function') throw notPortable(value, 'identity')
  if (typeof value === 'symbol') return ['Symbol', keyOfSymbol(value)]
  if (typeof value !== 'bigint') return value
  const digits = String(value)
  checkSize(digits.length - Number(value < 0n), 'digits in a bigint')
  return ['BigInt', digits]
}
