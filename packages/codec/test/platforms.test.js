import { fingerprint, parse, stringify } from '@selfsame/codec'
import { stringify as stringifyInDevalue } from 'devalue'
import { expect, test } from 'vitest'

test('fingerprints and text are the same without the array methods that Hermes lacks', () => {
  const make = () => ({ page: 1, tags: new Set(['b', 'a']), byId: new Map([[2, Uint8Array.of(1)]]) })
  const run = () => [fingerprint(make()), stringify(parse(stringify(make())))]
  const expected = run()
  const methods = Object.getOwnPropertyDescriptors(Array.prototype)
  const names = ['toSorted', 'toReversed', 'toSpliced', 'with', 'findLast', 'findLastIndex']
  let found
  try {
    for (const name of names) Reflect.deleteProperty(Array.prototype, name)
    found = run()
  } finally {
    for (const name of names) Reflect.defineProperty(Array.prototype, name, methods[name])
  }
  expect(found).toEqual(expected)
})

test.each([0, 1, 2, 3, 12_287, 12_288, 12_289, 30_001])(
  "%i bytes get devalue's base64, and come back",
  (length) => {
    const bytes = Uint8Array.from({ length }, (_, index) => index * 7)
    const text = stringify(bytes.buffer)
    expect(JSON.parse(text).value).toEqual(JSON.parse(stringifyInDevalue(bytes.buffer)))
    expect(new Uint8Array(parse(text)).join()).toBe(bytes.join())
  },
)
