import { Registry } from '@selfsame/registry'
import { expect, test, vi } from 'vitest'

const DEFERRED = { deferUnique: true }

function seated() {
  const guests = new Registry({
    key: (guest) => guest.id,
    indexes: { seat: { by: (guest) => guest.seat, unique: true } },
  })
  guests.replaceAll(['A', 'B', 'C'].map((seat, id) => ({ id, seat })))
  const listener = vi.fn()
  guests.subscribe(listener)
  const move = (id, seat) => guests.update(id, (guest) => void (guest.seat = seat))
  const plan = () => ['A', 'B', 'C'].map((seat) => guests.where('seat', seat).map(({ id }) => id))
  return { guests, listener, move, plan }
}

test('two entities swap a unique key in a transaction that defers the check, and keep their order', () => {
  const { guests, listener, move, plan } = seated()
  guests.transaction(() => {
    move(0, 'B')
    expect(plan()).toEqual([[], [0, 1], [2]])
    move(1, 'A')
  }, DEFERRED)
  expect(plan()).toEqual([[1], [0], [2]])
  expect(Array.from(guests.keys())).toEqual([0, 1, 2])
  expect(listener.mock.calls.map(([changes]) => changes.map(({ key }) => key))).toEqual([[0, 1]])
})

test('a key that two entities still have at the end fails the whole transaction, and names both', () => {
  const { guests, listener, move, plan } = seated()
  const before = Array.from(guests)
  const crowd = () => [move(0, 'C'), move(1, 'C'), move(2, 'A')]
  expect(() => guests.transaction(crowd, DEFERRED)).toThrow(
    /entity [01] cannot have "C".*"seat".*entity [01] has/s,
  )
  expect(Array.from(guests).every((guest, at) => guest === before[at])).toBe(true)
  expect(plan()).toEqual([[0], [1], [2]])
  expect(listener).not.toHaveBeenCalled()
  expect(() => move(0, 'B')).toThrow('cannot have "B"')
})

test('the outermost transaction that defers makes the check, and the one around it does not defer', () => {
  const { guests, move, plan } = seated()
  guests.transaction(() => {
    guests.transaction(() => {
      guests.transaction(() => move(0, 'B'), DEFERRED)
      guests.transaction(() => move(1, 'A'))
    }, DEFERRED)
    expect(() => move(2, 'A')).toThrow('cannot have "A"')
  })
  expect(plan()).toEqual([[1], [0], [2]])
})

test("a listener's write is checked at once", () => {
  const { guests, move } = seated()
  guests.subscribe(() => move(2, 'A'))
  expect(() => guests.transaction(() => [move(0, 'B'), move(1, 'A')], DEFERRED)).toThrow('entity 2 cannot')
})

test('an unknown option is refused', () => {
  expect(() => seated().guests.transaction(() => {}, { deferred: true })).toThrow('deferred')
})
