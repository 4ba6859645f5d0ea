import { equals } from '@selfsame/equality'
import { merge } from '@selfsame/patch'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { document } from './random.js'

const edit = fc.tuple(fc.constantFrom('insert', 'push', 'remove', 'move', 'edit'), fc.nat(9), fc.nat(9))
const edits = fc.array(edit, { maxLength: 4 })
const rowsOf = (count) => Array.from({ length: count }, (_, id) => ({ id, mine: 0, theirs: 0 }))
const idsOf = (list) => list.map(({ id }) => id)

/** A copy of `list` after edits that touch only the field `side`. `newId` names what it adds. */
function edited(list, side, steps, newId) {
  const next = structuredClone(list)
  for (const [name, first, second] of steps) {
    const at = first % (next.length || 1)
    if (name === 'insert' || name === 'push') {
      const id = newId(second)
      if (!idsOf(next).includes(id)) next.splice(name === 'push' ? next.length : at, 0, { id, [side]: 0 })
    } else if (name === 'remove') next.splice(at, 1)
    else if (name === 'move') next.splice(second, 0, ...next.splice(at, 1))
    else if (next.length) next[at][side] = second
  }
  return next
}

test('in a list with ids, no insert, removal or edit is lost, and no id is doubled', () => {
  checkProperty(
    fc.property(fc.nat(7), edits, edits, (count, mySteps, theirSteps) => {
      const base = rowsOf(count)
      const mine = edited(base, 'mine', mySteps, (n) => `new ${n}`)
      const theirs = edited(base, 'theirs', theirSteps, (n) => `new ${n}`)
      const find = (list, id) => list.find((row) => row.id === id)
      const expected = [...new Set(idsOf([...mine, ...theirs]))].flatMap((id) => {
        const [my, their] = [find(mine, id), find(theirs, id)]
        if (!find(base, id)) return [my ?? their]
        return my && their ? [{ id, mine: my.mine, theirs: their.theirs }] : []
      })
      const sorted = (list) => list.toSorted((a, b) => String(a.id).localeCompare(String(b.id)))
      expect(sorted(merge(base, mine, theirs))).toEqual(sorted(expected))
    }),
    600,
  )
})

test("where one side moves nothing, the other's order holds", () => {
  checkProperty(
    fc.property(fc.nat(7), edits, edits, fc.boolean(), (count, moving, other, isMine) => {
      const base = rowsOf(count)
      const mover = edited(base, 'mine', moving, (n) => `m${n}`)
      const still = edited(
        base,
        'theirs',
        other.filter(([name]) => name !== 'move'),
        (n) => `t${n}`,
      )
      const ids = idsOf(isMine ? merge(base, mover, still) : merge(base, still, mover))
      expect(ids.filter((id) => idsOf(mover).includes(id))).toEqual(
        idsOf(mover).filter((id) => ids.includes(id)),
      )
    }),
    400,
  )
})

test('edits on either side of an untouched item are both kept, with no ids', () => {
  checkProperty(
    fc.property(fc.nat(4), edits, edits, (count, mySteps, theirSteps) => {
      const bare = (list) => list.map(({ id, mine, theirs }) => ({ name: `row ${id}`, mine, theirs }))
      const left = rowsOf(count)
      const right = left.map((row) => ({ ...row, id: row.id + 10 }))
      const newLeft = edited(left, 'mine', mySteps, (n) => `m${n}`)
      const newRight = edited(right, 'theirs', theirSteps, (n) => `t${n}`)
      const whole = (first, last) => [...bare(first), 'a', 'b', 'c', ...bare(last)]
      const merged = merge(whole(left, right), whole(newLeft, right), whole(left, newRight))
      expect(merged).toEqual(whole(newLeft, newRight))
    }),
    400,
  )
})

test('with no conflict, swapping the sides changes at most the order', () => {
  const unordered = (value) => {
    if (typeof value !== 'object' || !value) return JSON.stringify(value)
    const parts = Array.isArray(value)
      ? value.map(unordered)
      : Object.entries(value).map(([key, part]) => key + unordered(part))
    return `(${parts.toSorted((a, b) => a.localeCompare(b)).join()})`
  }
  checkProperty(
    fc.property(document, document, document, (base, mine, theirs) => {
      let conflicts = 0
      const one = merge(base.list, mine.list, theirs.list, { onConflict: () => conflicts++ })
      const other = merge(base.list, theirs.list, mine.list)
      expect(conflicts > 0 || unordered(one) === unordered(other)).toBe(true)
    }),
  )
})

test('writers that merge through one storage end with one state, and keep every push', () => {
  const turn = fc.tuple(fc.nat(2), fc.oneof(edits, fc.constant('save')))
  checkProperty(
    fc.property(fc.array(turn, { maxLength: 20, size: 'max' }), (turns) => {
      let stored = rowsOf(3)
      let count = 0
      const alive = new Set(idsOf(stored))
      const writers = [0, 1, 2].map(() => ({ seen: stored, state: stored }))
      function save(writer) {
        stored = merge(writer.seen, writer.state, structuredClone(stored))
        Object.assign(writer, { seen: stored, state: stored })
      }
      for (const [at, action] of turns) {
        const writer = writers[at]
        const before = idsOf(writer.state)
        if (action === 'save') {
          save(writer)
          continue
        }
        writer.state = edited(writer.state, `field${at}`, action, () => `new ${count++}`)
        for (const id of before) if (!idsOf(writer.state).includes(id)) alive.delete(id)
        for (const id of idsOf(writer.state)) if (!before.includes(id)) alive.add(id)
      }
      for (const writer of [...writers, ...writers]) save(writer)
      expect(writers.every(({ state }) => equals(state, stored))).toBe(true)
      expect([new Set(idsOf(stored)), stored.length]).toEqual([alive, alive.size])
    }),
    150,
  )
})
