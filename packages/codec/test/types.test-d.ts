import { type Codec, type CodecType, createCodec, fingerprint, parse, stringify } from '@selfsame/codec'
import { valueKey } from '@selfsame/core'
import { field, mutableRecord, record } from '@selfsame/records'
import { expectTypeOf } from 'vitest'

class Point extends record('Point', { x: field<number>(), y: field({ default: 0 }) }) {}
class Cursor extends mutableRecord('Cursor', { at: field({ default: 0 }) }) {}

declare class Money {
  constructor(amount: number, currency: string)
  [valueKey](): [number, string]
}

declare class Foreign {
  private constructor()
  readonly text: string
  static from(text: string): Foreign
}

expectTypeOf(stringify).toEqualTypeOf<(value: unknown) => string>()
expectTypeOf(fingerprint).toEqualTypeOf<(value: unknown) => string>()
expectTypeOf(parse).toEqualTypeOf<(text: string) => unknown>()
expectTypeOf(createCodec()).toEqualTypeOf<Codec>()

createCodec({
  types: [
    Point,
    Cursor,
    record('Row', ['a']),
    {
      name: 'Money',
      type: Money,
      revive(key) {
        expectTypeOf(key).toEqualTypeOf<readonly [number, string]>()
        return new Money(...key)
      },
    },
    { name: 'Foreign', type: Foreign, revive: (text: string) => Foreign.from(text) },
  ],
})

createCodec({
  types: {
    Point,
    Money: { type: Money, revive: ([amount, currency]) => new Money(amount, currency) },
    Old: { type: Cursor, revive: (fields) => new Cursor({ at: Number(fields.position) }) },
  },
})

const money: CodecType<Money> = { name: 'Money', type: Money, revive: (key) => new Money(...key) }
const listed = [Point, Cursor]
const fixed = [Point, money] as const
const annotated: CodecType[] = [Point, money]
createCodec({ types: listed })
createCodec({ types: fixed })
createCodec({ types: annotated })
createCodec({ types: [...listed, money] })

// @ts-expect-error A value type needs a name and a way back.
createCodec({ types: [Money] })
// @ts-expect-error It must be revived as its own class.
createCodec({ types: [{ name: 'Money', type: Money, revive: () => Point.of(1) }] })
// @ts-expect-error An instance is not a type.
createCodec({ types: [Point.of(1)] })
// @ts-expect-error The text must be decoded first.
parse(new Uint8Array())
