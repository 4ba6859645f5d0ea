import { ValueError } from '@selfsame/core'
import { checkDepth, describe, within } from '@selfsame/core/internal/checks'
import { type Dictionary, kindOf } from '@selfsame/core/internal/kinds'
import { keysOf } from '@selfsame/core/internal/parts'
import { type Operation, failureOf, readOperations } from './operations.ts'
import { toPointer } from './paths.ts'
import { intoCollection } from './provenance.ts'
import type { AnyPatch, JsonPatch, Path } from './types.ts'

/**
 * The same patches in the form of RFC 6902, for `JSON.stringify` and any JSON Patch library. It throws
 * `not-portable` for what JSON cannot hold, such as a date, a map or `undefined`, and names it.
 *
 * @example
 * ```ts
 * toJsonPatch(diff({ n: 1 }, { n: 2 })) // => [{ op: 'replace', path: '/n', value: 2 }]
 * ```
 */
export function toJsonPatch(patches: readonly AnyPatch[]): JsonPatch[] {
  return readOperations('toJsonPatch', patches).map((operation) => {
    try {
      return convert(operation)
    } catch (error) {
      throw failureOf('toJsonPatch', operation, operation.path, error)
    }
  })
}

function convert({ given, op, path: keys, from, value }: Operation): JsonPatch {
  const collection = intoCollection.get(given)
  if (collection) throw notJson(`the ${collection} that this path leads into`)
  const path = pointerTo(keys)
  if (op === 'remove') return { op, path }
  if (op === 'move' || op === 'copy') return { op, from: pointerTo(from), path }
  return { op, path, value: copyOf(value, keys.length) }
}

function pointerTo(path: Path): string {
  for (const key of path) {
    if (typeof key !== 'string' && !Number.isFinite(key)) throw notJson(`the key ${describe(key)}`)
  }
  return toPointer(path as (string | number)[])
}

/** A writable copy, since other libraries put a patch's value into their document, and then edit it there. */
function copyOf(value: unknown, depth: number): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (Number.isFinite(value)) return value
  const kind = kindOf(value)
  if (kind !== 'array' && kind !== 'object') throw notJson(describe(value))
  checkDepth(depth)
  function copyAt(key: PropertyKey): unknown {
    try {
      if (typeof key === 'symbol') throw notJson('a symbol as a key')
      return copyOf((value as Dictionary)[key], depth + 1)
    } catch (error) {
      throw within(error, key)
    }
  }
  if (kind === 'array') return Array.from(value as unknown[], (_, at) => copyAt(at))
  return Object.fromEntries(keysOf(value as object, kind).map((key) => [key, copyAt(key)]))
}

function notJson(what: string): ValueError {
  return new ValueError('not-portable', `JSON cannot hold ${what}`, {
    advice: 'Send the patches as they are, with stringify() from @selfsame/codec.',
  })
}
