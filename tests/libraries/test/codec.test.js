import { TZDate } from '@date-fns/tz'
import { createCodec, fingerprint, parse, stringify } from '@selfsame/codec'
import { defineValueType } from '@selfsame/core'
import { equals } from '@selfsame/equality'
import { FrozenMap, SortedMap, freeze } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { DateDay, DateMillisecond } from 'apache-arrow'
import { ObjectId } from 'bson'
import { csvParse } from 'd3-dsv'
import dayjs from 'dayjs'
import { Decimal } from 'decimal.js'
import querystring from 'fast-querystring'
import { enableMapSet, produce } from 'immer'
import { DateTime } from 'luxon'
import { observable } from 'mobx'
import { snapshot } from 'valtio/vanilla'
import { proxyMap, proxySet } from 'valtio/vanilla/utils'
import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'

const written = (value) => [stringify(value), fingerprint(value)]

describe('a TZDate', () => {
  const [tokyo, newYork] = ['Asia/Tokyo', 'America/New_York'].map((zone) => new TZDate(0, zone))

  test('is not portable, frozen or not', () => {
    for (const write of [stringify, fingerprint]) {
      for (const at of [tokyo, freeze(tokyo)]) {
        expect(errorOf(() => write({ at }))).toMatchObject({ code: 'not-portable', path: ['at'] })
      }
    }
  })

  test('keeps its zone once its class is in types', () => {
    const revive = ([date, { timeZone }]) => new TZDate(date, timeZone)
    const codec = createCodec({ types: [{ name: 'TZDate', type: TZDate, revive }] })
    const parsed = codec.parse(codec.stringify(tokyo))
    expect([parsed.timeZone, parsed.getHours(), equals(parsed, tokyo)]).toEqual(['Asia/Tokyo', 9, true])
    expect(codec.fingerprint(parsed)).toBe(codec.fingerprint(tokyo))
    expect(codec.fingerprint(newYork)).not.toBe(codec.fingerprint(tokyo))
  })
})

test('a parsed CSV keeps its columns', () => {
  expect(parse(stringify(csvParse('a,b\n'))).columns).toEqual(['a', 'b'])
})

test("valtio's maps and sets are written as what they hold at the time", () => {
  const [map, set] = [proxyMap([['a', 1]]), proxySet([1])]
  const before = [snapshot(map), snapshot(set)]
  map.set('a', 2)
  set.add(2)
  expect(written(before)).toEqual(written([new Map([['a', 1]]), new Set([1])]))
  for (const after of [
    [map, set],
    [snapshot(map), snapshot(set)],
  ]) {
    expect(written(after)).toEqual(written([new Map([['a', 2]]), new Set([1, 2])]))
  }
})

test.each([
  ['MobX', observable],
  ['Vue', reactive],
])("%s's state is written as plain data", (_, wrap) => {
  const make = () => ({ rows: [{ id: 1 }], map: new Map([['a', 1]]), set: new Set([1]) })
  expect(written(wrap(make()))).toEqual(written(make()))
})

test("immer's drafts are written as they stand", () => {
  enableMapSet()
  const make = (...rows) => ({ rows, map: new Map(rows.entries()), set: new Set(rows) })
  produce(make(1), (draft) => {
    expect(written(draft)).toEqual(written(make(1)))
    draft.rows.push(2)
    draft.map.set(1, 2)
    draft.set.add(2)
    expect(written(draft)).toEqual(written(make(1, 2)))
  })
})

test('a result of fast-querystring is plain data that inherits nothing', () => {
  const query = querystring.parse('a=1&b=2&b=3')
  expect(fingerprint(query)).toBe(fingerprint({ a: '1', b: ['2', '3'] }))
  const parsed = parse(stringify(query))
  expect([{ ...parsed }, parsed.constructor]).toEqual([{ a: '1', b: ['2', '3'] }, undefined])
})

test("apache-arrow's date types are not taken for dates", () => {
  for (const type of [new DateDay(), new DateMillisecond()])
    expect(errorOf(() => stringify(type)).code).toBe('not-portable')
})

test.each([
  [Decimal, (decimal) => decimal.toString(), (key) => new Decimal(key), '1.5', '2'],
  [ObjectId, (id) => id.toHexString(), (key) => new ObjectId(key), 'a'.repeat(24), 'b'.repeat(24)],
  [
    DateTime,
    (time) => [time.toMillis(), time.zoneName],
    ([millis, zone]) => DateTime.fromMillis(millis, { zone }),
    [0, 'Asia/Tokyo'],
    [0, 'UTC'],
  ],
  [dayjs, (day) => day.valueOf(), (key) => dayjs(key), 0, 1],
])(
  '%o counts by reference until it is given a key, and is then a key and portable',
  (type, keyOf, make, first, second) => {
    expect(new FrozenMap([[make(first), 1]]).has(make(first))).toBe(false)
    expect(errorOf(() => stringify(make(first))).code).toBe('not-portable')

    defineValueType(type, keyOf)
    const codec = createCodec({ types: [{ name: 'Key', type, revive: make }] })
    const map = codec.parse(
      codec.stringify(
        new SortedMap([
          [make(second), 'second'],
          [make(first), 'first'],
        ]),
      ),
    )
    expect([map.get(make(first)), ...map.values()]).toEqual(['first', 'first', 'second'])
  },
)
