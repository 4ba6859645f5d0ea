import { parse, stringify } from '@selfsame/codec'
import { freeze, isFrozen, thaw } from '@selfsame/records'
import { checkProperty, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

// Flat objects and frozen dates take a shorter way through the codec, which must not show.

test('a date is written as toISOString gives it, and read back', () => {
  const recent = fc.date({ min: new Date(-1e11), max: new Date(26e13) })
  checkProperty(
    fc.property(fc.oneof(recent, fc.date()), (at) => {
      const text = stringify(freeze({ at }))
      expect(JSON.parse(text).value).toEqual([{ at: 1 }, ['Date', at.toJSON() ?? '']])
      expect(parse(text).at.getTime()).toBe(at.getTime())
    }),
    500,
  )
})

test('rows are written alike with frozen dates and with plain ones, and come back frozen', () => {
  const rows = freeze([
    { id: 1, at: new Date(0), ['__proto__']: 'a', none: undefined },
    { id: 2, at: new Date(1), none: null },
    {},
  ])
  expect(stringify(rows)).toBe(stringify(thaw(rows)))
  const parsed = parse(stringify(rows))
  expect(parsed.map(Object.entries)).toEqual(rows.map(Object.entries))
  expect(parsed.every(isFrozen)).toBe(true)
  expect(errorOf(() => parsed[1].at.setTime(0)).code).toBe('read-only')
})

test('a row or a date that occurs twice stays shared', () => {
  const row = freeze({ at: new Date(0) })
  const [first, second, other, date] = parse(stringify([row, row, { id: 1, at: row.at }, row.at]))
  expect([first === second, other.at === first.at, date === first.at]).toEqual([true, true, true])
})

test('a date stays shared when it is met first alone, or in an object that is no row', () => {
  const at = freeze(new Date(0))
  const [date, nested, row] = parse(stringify([at, { at, tags: [] }, { at }]))
  expect(date.getTime()).toBe(0)
  expect([nested.at === date, row.at === date]).toEqual([true, true])
})

test.for([{}, null, 0, ['Date', '1970-01-01T00:00:00.000Z']].map((content) => [content]))(
  'a date in a row with %j for its text is refused',
  ([content]) => {
    const text = JSON.stringify({ selfsame: 1, value: [{ at: 1 }, ['Date', content]] })
    expect(errorOf(() => parse(text))).toMatchObject({ code: 'invalid-text', path: ['at'] })
  },
)
