import {
  type Dictionary,
  type Kind,
  isContainer,
  kindOf,
  shapeOf,
  keyReaderOf,
} from '@selfsame/core/internal/kinds'
import { STABLE, flagsOf } from '@selfsame/core/internal/mark'
import { keysOf, labelsOf, pairUp, partsOf } from '@selfsame/core/internal/parts'
import {
  type Bytes,
  bytesPart,
  float64,
  hexDigest,
  isDigest,
  partFrom,
  textPart,
  uint32,
} from './encoding.ts'
import { type Branch, type Folder, closed, fold } from '../walk/fold.ts'
import type { NamedTypes } from '../walk/named-types.ts'
import { isWrittenByKey, writtenKeyOf } from '../walk/own-state.ts'
import { keyOfSymbol, notPortable, portableAtom } from '../walk/portable.ts'

/** The digests of values that cannot change, kept so that the work after an update follows what changed. */
export type Digests = WeakMap<object, Bytes>

/** The fingerprint that docs/formats.md specifies. Nothing about its bytes may ever change. */
export function fingerprintOf(value: unknown, types: NamedTypes, digests: Digests): string {
  return hexDigest(['selfsame/1', fold(value, new Encoder(types, digests))])
}

/** Turns each value into its part: its encoding, or the digest of that. */
class Encoder implements Folder<Bytes> {
  readonly #types: NamedTypes
  readonly #digests: Digests
  /** Keys repeat in every row, and one long string may be held in many places. */
  readonly #texts = new Map<unknown, Bytes>()

  constructor(types: NamedTypes, digests: Digests) {
    this.#types = types
    this.#digests = digests
  }

  leaf(value: unknown): Bytes {
    if (typeof value === 'number') return 'd' + float64(value)
    if (typeof value === 'boolean') return value ? 't' : 'f'
    if (value === undefined || value === null) return value === null ? 'n' : 'u'
    let part = this.#texts.get(value)
    if (part === undefined) {
      part = textualPart(value)
      if (this.#texts.size < 4096 || isDigest(part)) this.#texts.set(value, part)
    }
    return part
  }

  open(value: object): Branch<Bytes> {
    const isStable = flagsOf(value) & STABLE
    const known = isStable && this.#digests.get(value)
    if (known) return closed(known)
    const branch = this.#branch(value, kindOf(value))
    if (!isStable) return branch
    const close = (parts: Bytes[]): Bytes => {
      const part = branch.close(parts)
      if (isDigest(part)) this.#digests.set(value, part)
      return part
    }
    return { ...branch, close }
  }

  #branch(value: object, kind: Kind): Branch<Bytes> {
    if (isWrittenByKey(value, kind) || (kind === 'record' && keyReaderOf(value))) {
      const name = this.leaf(this.#types.nameOf(value))
      return { parts: [writtenKeyOf(value, kind)], keyed: true, close: ([key]) => partFrom(['v', name, key]) }
    }
    if (kind === 'atom') return closed(this.#atom(value))
    if (!isContainer(kind)) throw notPortable(value, kind)

    if (kind === 'object' || kind === 'record') {
      const head = kind === 'object' ? 'o' : 'r' + this.leaf(this.#types.nameOf(value))
      const keys = kind === 'object' ? keysOf(value, kind) : shapeOf(value).compared
      const parts: unknown[] = []
      for (const key of keys) parts.push(key, (value as Dictionary)[key])
      return {
        parts,
        labels: () => keys.flatMap((key: PropertyKey) => [key, key]),
        close: (results) => listPart(head, entriesOf(results)),
      }
    }
    const parts = partsOf(value, kind)
    return {
      parts,
      labels: () => labelsOf(value, kind, parts),
      close(results) {
        if (kind === 'array') return listPart('a', results)
        return kind === 'map' ? listPart('m', entriesOf(results)) : listPart('e', results.slice().sort())
      },
    }
  }

  #atom(atom: object): Bytes {
    const [tag, content] = portableAtom(atom)
    return partFrom(['b', this.leaf(tag), this.#content(content)])
  }

  #content(content: unknown): Bytes {
    if (typeof content !== 'object') return this.leaf(content)
    if (!Array.isArray(content)) return bytesPart('x', content as Uint8Array)
    const fields = content.map((field) => this.leaf(field))
    return listPart('a', fields)
  }
}

function textualPart(value: unknown): Bytes {
  if (typeof value === 'string') return textPart('s', value)
  if (typeof value === 'bigint') return textPart('i', value.toString(16))
  if (typeof value === 'symbol') return textPart('y', keyOfSymbol(value))
  throw notPortable(value, 'identity')
}

function listPart(head: Bytes, items: readonly Bytes[]): Bytes {
  return partFrom([head + uint32(items.length), ...items])
}

/** Each key joined to its value, in byte order. */
function entriesOf(parts: Bytes[]): Bytes[] {
  return (pairUp(parts) as [Bytes, Bytes][]).map(([key, value]) => key + value).sort()
}
