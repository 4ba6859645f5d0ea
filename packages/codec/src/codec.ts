import { checkObject, checkOptions } from '@selfsame/core/internal/checks'
import { type Digests, fingerprintOf } from './fingerprint/fingerprint.ts'
import { NamedTypes } from './walk/named-types.ts'
import { read } from './text/read.ts'
import type { Codec, CodecOptions } from './types.ts'
import { write } from './text/write.ts'

const noTypes = /* @__PURE__ */ new NamedTypes([])
const plainDigests: Digests = /* @__PURE__ */ new WeakMap()

/**
 * A value as ASCII JSON that keeps its types and its order, and is safe inside a `<script>` element. A part
 * with no portable form is refused with its path. For records and value types, use `createCodec`.
 *
 * @example
 * ```ts
 * stringify({ id: 7n }) // => '{"selfsame":1,"value":[{"id":1},["BigInt","7"]]}'
 * ```
 */
export function stringify(value: unknown): string {
  return write(value, noTypes)
}

/**
 * The frozen value that a text from `stringify` stands for.
 *
 * @example
 * ```ts
 * parse(stringify(new Set([new Date(0)]))) // => new Set([new Date(0)])
 * ```
 */
export function parse(text: string): unknown {
  return read(text, noTypes, undefined)
}

/**
 * A SHA-256 in hex that is the same for equal values on every machine and in every release: a key for a
 * cache outside the process.
 *
 * @example
 * ```ts
 * fingerprint({ page: 1, sort: 'name' }) // => fingerprint({ sort: 'name', page: 1 })
 * ```
 */
export function fingerprint(value: unknown): string {
  return fingerprintOf(value, noTypes, plainDigests)
}

/**
 * `stringify`, `parse` and `fingerprint` for values that hold records and value types.
 *
 * @example
 * ```ts
 * class Point extends record('Point', { x: field<number>(), y: field<number>() }) {}
 * const codec = createCodec({ types: [Point] })
 * codec.parse(codec.stringify(Point.of(3, 4))) // => Point.of(3, 4)
 * ```
 */
export function createCodec<Instances>(options: CodecOptions<Instances> = {}): Codec {
  checkOptions('createCodec', options, ['types', 'temporal'])
  const { temporal } = options
  if (temporal !== undefined) checkObject("createCodec's temporal", temporal)
  const types = new NamedTypes(options.types ?? [])
  // Each codec has its own, since another may give the same class another name.
  const digests: Digests = new WeakMap()
  return Object.freeze({
    stringify: (value: unknown) => write(value, types),
    parse: (text: string) => read(text, types, temporal),
    fingerprint: (value: unknown) => fingerprintOf(value, types, digests),
  })
}
