import { share } from '@selfsame/equality'
import { freeze } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const row = (id) => ({ id, owner: { name: `owner ${id}` }, tags: [id % 3] })
const step = fc.tuple(
  fc.constantFrom('insert', 'remove', 'move', 'edit', 'reverse', 'hand over'),
  fc.nat(),
  fc.integer({ min: 1, max: 12 }),
)

function apply({ todo, done }, [name, where, count], serial) {
  const at = where % (todo.length + 1)
  const actions = {
    insert: () =>
      todo.splice(at, 0, ...Array.from({ length: count }, (_, index) => row(1000 + serial * 20 + index))),
    remove: () => todo.splice(at, count),
    move: () => todo.push(...todo.splice(at, count)),
    edit: () => todo.splice(at, 1, ...todo.slice(at, at + 1).map((old) => ({ ...old, edited: serial }))),
    reverse: () => todo.reverse(),
    'hand over': () => done.push(...todo.splice(at, count)),
  }
  actions[name]()
}

test('share keeps every unchanged row of long lists, however they are edited, refetched or not', () => {
  checkProperty(
    fc.property(
      fc.nat(250),
      fc.array(step, { maxLength: 4 }),
      fc.boolean(),
      fc.boolean(),
      (length, steps, isRefetched, isFrozen) => {
        const lock = isFrozen ? freeze : (value) => value
        const previous = lock({ todo: Array.from({ length }, (_, id) => row(id)), done: [] })
        const lists = { todo: [...previous.todo], done: [] }
        steps.forEach((change, serial) => apply(lists, change, serial))
        const next = lock(isRefetched ? structuredClone(lists) : lists)
        const result = share(previous, next)
        expect(JSON.stringify(result)).toBe(JSON.stringify(next))
        const kept = [...result.todo, ...result.done].filter(({ id }) => id < length)
        const isReused = (item) =>
          'edited' in item ? item.owner === previous.todo[item.id].owner : item === previous.todo[item.id]
        expect(kept.filter((item) => !isReused(item))).toEqual([])
      },
    ),
  )
})
