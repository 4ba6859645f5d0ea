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
 * It throws `not-portable`, `cycle`, `too-deep` or `too-large`, and `duplicate-key` for a native `Map` or `Set`
 * with two equal keys, which would become one.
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
 * The frozen value that a text from `stringify` stands for, in the same order. A byte-order mark, line endings and
 * indentation are ignored.
 *
 * It throws `invalid-text` for a text that is empty, cut, foreign or malformed, or whose key a value type refuses;
 * `newer-format` for one in a later release's format; `unknown-type` for a type that the codec or the runtime lacks;
 * `invalid-field`, `missing-field` or `unknown-field` for a record that is not valid; `invalid-argument` if a `revive`
 * returns something of another class; and `cycle`, `too-deep` or `too-large`.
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
 * cache outside the process. A frozen value remembers its digests, so after an update only what changed is read.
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
