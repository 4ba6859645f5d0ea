// The tests that a user's Jest runs, in its Node and its jsdom environment.
import { answersOf } from './probes'

export function check(modules, expected) {
  const { freeze } = modules.records

  test('every package gives the answers that it gives in Node', async () => {
    expect(await answersOf(modules)).toEqual(expected)
  })

  test('frozen maps, sets and dates equal native ones', () => {
    const data = (n) => ({ set: new Set([n]), map: new Map([['a', { n }]]), date: new Date(n) })
    expect(freeze(data(1))).toEqual(data(1))
    expect(data(1)).toEqual(freeze(data(1)))
    for (const key of ['set', 'map', 'date']) expect(freeze(data(1))[key]).not.toEqual(data(2)[key])
  })

  test('a difference between nested frozen maps is printed', () => {
    const data = (city) =>
      freeze({ users: new Map([['ann', new Map([['city', { city, tags: new Set([1]) }]])]]) })
    expect(() => expect(data('Oslo')).toEqual(data('Lima'))).toThrow(/- .*"Lima"[^]*\+ .*"Oslo"/)
  })
}
