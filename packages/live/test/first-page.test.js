// A long collection is sorted only as far as it is read. model.test.js has too few rows to reach that.
import { live } from '@selfsame/live'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { counted, flight, idsOf, registryOf } from './flights.js'

const ROWS = 1500
const scatter = (number) => (number * 7919) % 1009
const keyOf = ({ delay }) => scatter(delay) >> 1

const anyAction = fc.oneof(
  fc.tuple(fc.constant('read'), fc.nat(), fc.constantFrom(0, 0, 0, 20, 150, 700), fc.nat(30)),
  fc.tuple(fc.constant('write'), fc.nat(ROWS), fc.constantFrom(1, 5, 100, 400)),
  fc.tuple(fc.constant('take'), fc.nat(), fc.nat(150)),
)

test('any page of a long collection is right, whatever was read and written before', () => {
  checkProperty(
    fc.property(fc.array(anyAction, { maxLength: 20, size: 'max' }), (actions) => {
      const flights = registryOf(ROWS)
      const sorted = live(flights).sortBy(keyOf)
      const plain = () => [...flights].sort((a, b) => keyOf(a) - keyOf(b))
      const tests = [({ id }) => id % 2, ({ id }) => id % 50 === 0, (each) => keyOf(each) > 300]
      const views = [
        [live(flights), () => [...flights]],
        [sorted, plain],
        [sorted.range(40).map((each) => each), () => plain().filter((each) => keyOf(each) >= 40)],
        [sorted.flatMap((each) => [each, each]), () => plain().flatMap((each) => [each, each])],
        ...tests.map((passes) => [sorted.filter(passes), () => plain().filter(passes)]),
      ]
      function read(choice, start, length) {
        const [collection, expected] = views[choice % views.length]
        const ids = idsOf(collection.slice(start, start + length).get())
        expect(ids).toEqual(idsOf(expected().slice(start, start + length)))
        return ids
      }
      function write(first, count) {
        for (let id = first; id < first + count; id++) flights.set(flight(id, id * count + first))
      }
      function take(choice, count) {
        for (const id of read(choice, 0, count)) flights.delete(id)
      }
      for (const [name, ...parts] of actions) ({ read, write, take })[name](...parts)
      views.forEach((_, choice) => read(choice, 0, 30))
    }),
    25,
  )
})

test('a first page takes about one comparison for each item, and a write beyond it one more', () => {
  const flights = registryOf(5000)
  const compare = counted((a, b) => a - b)
  const page = live(flights).sortBy(keyOf, { compare }).slice(0, 10)
  page.get()
  expect(compare.take()).toBeLessThan(2 * 5000)
  flights.set(flight(2500, 1))
  page.get()
  expect(compare.take()).toBeLessThan(30)
})

test('a new filter under a sort that is kept compares nothing', () => {
  const compare = counted((a, b) => a - b)
  const sorted = live(registryOf(2000)).sortBy(keyOf, { compare })
  const expected = sorted.get().filter(({ id }) => id % 3)
  compare.take()
  expect(
    sorted
      .filter(({ id }) => id % 3)
      .slice(0, 10)
      .get(),
  ).toEqual(expected.slice(0, 10))
  expect(compare.take()).toBe(0)
})
