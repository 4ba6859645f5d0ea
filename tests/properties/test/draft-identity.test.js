// Recipes that keep hold of rows, move them between lists and sets, and edit them later. The same steps on plain
// arrays and native sets of mutable rows say what must come of it.
import { freeze, produce } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

// So few, that lists are full of equal rows, and an edit often frees a value that is then added again.
const value = fc.nat(3)
const rowOf = (n) => ({ inner: { n } })
const valueOf = (row) => row.inner.n
const valuesOf = (rows) => Array.from(rows, valueOf)
const pick = (items, at) => items[at % items.length]

/** The rows that a recipe made itself. A set copies such a row when it goes in. */
const ownRows = new WeakSet()

/** Each step gets both sides' things as pairs of `[in the recipe, in the model]`, and acts on both or on neither. */
const STEPS = {
  takeFromList({ list, at, hand }) {
    if (list[1].length) hand.push(list.map((side) => pick(side, at)))
  },
  takeFromSet({ set, at, hand }) {
    if (set[1].size) hand.push(set.map((side) => pick([...side], at)))
  },
  edit({ row, n, sets }) {
    // A native set would not merge the two.
    const wouldMerge = sets.some(([, model]) => model.has(row?.[1]) && valuesOf(model).includes(n))
    if (row && !wouldMerge) for (const side of row) side.inner.n = n
  },
  insertHeld({ list, row, at }) {
    if (row) list.forEach((side, index) => side.splice(at, 0, row[index]))
  },
  insertFresh({ list, n, at }) {
    const row = [rowOf(n), rowOf(n)]
    ownRows.add(row[0])
    list.forEach((side, index) => side.splice(at, 0, row[index]))
  },
  insertFrozen({ list, n, at, originals }) {
    const row = [freeze(rowOf(n)), rowOf(n)]
    originals.push(row)
    list.forEach((side, index) => side.splice(at, 0, row[index]))
  },
  removeHeld: ({ list, row, at }) => removeFrom(list, row, at),
  removeOriginal: ({ list, originals, at, n }) => removeFrom(list, pick(originals, at), n),
  reverse: ({ list }) => list.forEach((side) => side.reverse()),
  addValue({ set, n, at }) {
    if (valuesOf(set[1]).includes(n)) return
    set[0].add(at % 2 ? rowOf(n) : freeze(rowOf(n)))
    set[1].add(rowOf(n))
  },
  addHeld({ set, row }) {
    if (!row || ownRows.has(row[0]) || valuesOf(set[1]).includes(valueOf(row[1]))) return
    set.forEach((side, index) => side.add(row[index]))
  },
  deleteHeld({ set, row }) {
    if (!row || !set[1].has(row[1])) return
    expect([set[0].has(row[0]), set[0].delete(row[0]), set[1].delete(row[1])]).toEqual([true, true, true])
  },
  peek: ({ set, list }) => [set, list].forEach(([draft, model]) => expectSame(freeze(draft), model)),
}

function removeFrom(list, row, from) {
  if (!row) return
  const search = (side, index) => {
    const item = row[index]
    return [side.indexOf(item), side.lastIndexOf(item), side.includes(item, from)]
  }
  const [found, expected] = list.map(search)
  expect(found).toEqual(expected)
  if (found[0] >= 0) for (const side of list) side.splice(found[0], 1)
}

function expectSame(rows, model) {
  expect(valuesOf(rows)).toEqual(valuesOf(model))
}

const two = (arbitrary) => fc.tuple(arbitrary, arbitrary)
const state = fc.record({ lists: two(fc.array(value, { maxLength: 4 })), sets: two(fc.uniqueArray(value)) })
const step = fc.record({
  name: fc.constantFrom(...Object.keys(STEPS)),
  side: fc.nat(1),
  at: fc.nat(11),
  held: fc.nat(3),
  n: value,
})

function build({ lists, sets }) {
  return { lists: lists.map((ns) => ns.map(rowOf)), sets: sets.map((ns) => new Set(ns.map(rowOf))) }
}

test('rows that a recipe moves, finds and edits end up as they do in plain lists and sets', () => {
  checkProperty(
    fc.property(state, fc.array(step, { maxLength: 30, size: 'max' }), (start, steps) => {
      const base = freeze(build(start))
      const model = build(start)
      const originals = base.lists.flat().map((row, at) => [row, model.lists.flat()[at]])
      const result = produce(base, (draft) => {
        const hand = []
        const sets = model.sets.map((set, side) => [draft.sets[side], set])
        for (const { name, side, at, held, n } of steps) {
          const list = [draft.lists[side], model.lists[side]]
          STEPS[name]({
            list,
            set: sets[side],
            sets,
            row: hand.at(-1 - held) ?? hand[0],
            hand,
            originals,
            at,
            n,
          })
          expect(sets[side][0].size).toBe(sets[side][1].size)
        }
      })
      for (const kind of ['lists', 'sets']) {
        for (const side of [0, 1]) {
          expectSame(result[kind][side], model[kind][side])
          expectSame(base[kind][side], build(start)[kind][side])
        }
      }
    }),
    500,
  )
})
