import fc from 'fast-check'

const KEYS = ['a', 'b', 'id', '', '0', '-', 'x/y', '~1']

/** JSON values from few leaves and keys, so that two of them often have parts in common. */
export const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 2, 'a', null, true),
    fc.array(tie('value'), { maxLength: 5 }),
    fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
})).value

export const document = fc.record(
  { list: fc.array(json, { maxLength: 6 }), rest: json },
  { noNullPrototype: true },
)

/** `count` numbers from 0, in an order that depends only on `seed`. */
export function shuffled(count, seed = 1) {
  const numbers = Array.from({ length: count }, (_, at) => at)
  for (let at = count - 1; at > 0; at--) {
    seed = (seed * 48271) % 2147483647
    numbers[at] = numbers.splice(seed % (at + 1), 1, numbers[at])[0]
  }
  return numbers
}

export function nested(depth, leaf) {
  let value = leaf
  for (let level = 0; level < depth; level++) value = level % 2 ? [value] : { next: value }
  return value
}
