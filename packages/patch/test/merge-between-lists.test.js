import { merge } from '@selfsame/patch'
import { SortedMap, field, freeze, produce, record } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const card = (id, more) => ({ id, title: `Card ${id}`, notes: '', ...more })
const [a, b, c] = [1, 2, 3].map((id) => card(id))
const noted = card(1, { notes: 'Noted' })

function merging(base, mine, theirs, options) {
  const paths = []
  const result = merge(base, mine, theirs, { ...options, onConflict: ({ path }) => paths.push(path) })
  return { result, paths }
}

/** Checks the merge with each side as mine, and with sides that share nothing, as when read from a storage. */
function expectEitherWay(base, one, other, result, conflicts = 0) {
  for (const sides of [
    [one, other],
    [other, one],
    [one, structuredClone(other)],
  ]) {
    const merged = merging(base, ...sides)
    expect([merged.result, merged.paths.length]).toEqual([result, conflicts])
  }
}

const Column = record('Column', { cards: field() })
const BOARDS = {
  'named lists': (todo, doing, done) => ({ todo, doing, done }),
  'columns with ids': (...lists) => ({ columns: lists.map((cards, id) => ({ id, cards })) }),
  'columns with titles': (...lists) => lists.map((cards, at) => ({ title: `Column ${at}`, cards })),
  'a list of lists': (...lists) => lists,
  'a map': (...lists) => new Map(lists.map((cards, at) => [[at], cards])),
  'a SortedMap': (...lists) => new SortedMap(lists.entries()),
  records: (...lists) => Object.fromEntries(lists.map((cards, at) => [at, Column.of(cards)])),
}

describe.each(Object.keys(BOARDS))('a card that goes to another column, in %s', (name) => {
  const board = (...lists) => freeze(BOARDS[name](...lists))
  const base = board([a, b], [], [c])
  const moved = board([b], [], [c, a])

  test.each([
    ['takes an edit with it', board([noted, b], [], [c]), board([b], [], [c, noted]), 0],
    ['is removed, if the other side removed it', board([b], [], [c]), board([b], [], [c]), 1],
    ['is there once, if both took it there', board([b], [], [c, noted]), board([b], [], [c, noted]), 0],
    ['passes one that goes the other way', board([a, b, c], [], []), board([b, c], [], [a]), 0],
  ])('%s', (_, other, expected, conflicts) => {
    for (const { result, paths } of [merging(base, moved, other), merging(base, other, moved)]) {
      expect([result, paths.length]).toEqual([expected, conflicts])
    }
  })

  test('goes where I put it, with their edit, if both moved it', () => {
    const { result, paths } = merging(base, moved, board([b], [noted], [c]))
    expect([result, paths.length]).toEqual([board([b], [], [c, noted]), 1])
  })
})

test('in a list of lists, a column that is emptied is not taken for another empty one', () => {
  expectEitherWay([[], [a], []], [[b], [], []], [[], [a, c], []], [[b], [c], []])
})

test('the rows of a table, whose cells have the same ids, take their edits with them', () => {
  const row = (name, age) => [
    { id: 'name', name },
    { id: 'age', age },
  ]
  const [ann, bo, older] = [row('Ann', 1), row('Bo', 2), row('Ann', 3)]
  expectEitherWay([ann, bo], [bo, ann], [older, bo], [bo, older])
})

describe('a move', () => {
  const base = freeze({ todo: [a, b], done: [] })
  const edited = { todo: [noted, b], done: [] }

  test('may edit the card too', () => {
    const stamp = { doneAt: 5 }
    const moved = { todo: [b], done: [{ ...a, ...stamp }] }
    expectEitherWay(base, moved, edited, { todo: [b], done: [{ ...noted, ...stamp }] })
  })

  test('may change all of a card whose id is long', () => {
    const id = '3b241101-e2bb-4255-8caf-4136c566a962'
    expectEitherWay(
      { todo: [card(id)], done: [] },
      { todo: [], done: [card(id, { title: 'New' })] },
      { todo: [card(id, { notes: 'Noted' })], done: [] },
      { todo: [], done: [{ id, title: 'New', notes: 'Noted' }] },
    )
  })

  test('has its conflicts at my place for the card', () => {
    const moved = { todo: [b], done: [card(1, { notes: 'Mine' })] }
    expect(merging(base, moved, edited)).toEqual({ result: moved, paths: [['done', 0, 'notes']] })
  })

  test('may be to a new column, from one that is then removed', () => {
    expectEitherWay(base, { done: [], later: [b, a] }, edited, { done: [], later: [b, noted] })
  })

  test('saves the card from the removal of its old column', () => {
    expectEitherWay(base, { todo: [b], done: [a] }, { done: [] }, { done: [a] })
  })

  test('to a column that the other side removed leaves the card where it was', () => {
    expectEitherWay(base, { todo: [b], done: [noted] }, { todo: [a, b] }, { todo: [noted, b] }, 1)
  })

  test('to a list that both sides made keeps the cards of both', () => {
    const merged = merging({ todo: [a, b] }, { todo: [b], done: [a] }, { todo: [a], done: [b] })
    expect(merged).toEqual({ result: { todo: [], done: [b, a] }, paths: [] })
    expect(merge({}, { range: [1, 2] }, { range: [3, 4] })).toEqual({ range: [1, 2] })
  })

  test('is followed by the key that is given', () => {
    const merged = merge(
      { x: ['k'], y: [], z: [] },
      { x: [], y: ['k'], z: [] },
      { x: [], y: [], z: ['k'] },
      { key: (item) => item },
    )
    expect(merged).toEqual({ x: [], y: ['k'], z: [] })
  })

  test('shares the lists that only its side changed', () => {
    const mine = produce(base, ({ todo, done }) => void done.push(todo.shift()))
    const merged = merge(base, mine, { ...base, title: 'Board' })
    expect([merged.todo === mine.todo, merged.done === mine.done]).toEqual([true, true])
  })

  test('is rolled back with the edits made since', () => {
    const after = { todo: [b], done: [a] }
    expect(merge(after, { todo: [b], done: [noted] }, base)).toEqual(edited)
  })

  test('is merged list by list where a record refuses to be without the card', () => {
    class Filled extends record('Filled', { cards: field() }) {
      constructor(input) {
        super(input)
        if (!this.cards.length) throw new RangeError('empty')
      }
    }
    const board = (todo, done, title) => ({ todo: Filled.of(todo), done: Filled.of(done), title })
    expect(merge(board([a], [b], ''), board([b], [a], ''), board([a], [b], 'New'))).toEqual(
      board([b], [a], 'New'),
    )
  })
})

describe('different things are not fused', () => {
  const named = (id, name) => ({ id, name, state: 'active' })

  test.each([
    ['other fields', [{ id: 1, name: 'Ann', by: 'me' }], [], { id: 1, title: 'Hello', by: 'me' }],
    ['no text in common', [{ id: 1, name: 'Ann', likes: 1 }], [], { id: 1, name: 'Hello', likes: 1 }],
    ['lists that both count from 1', [named(2, 'Bo'), named(1, 'Ann')], [named(1, 'Hi')], named(2, 'Hello')],
    ['a note of the removal', [{ id: 1766000000000, name: 'Ann' }], [], { id: 1766000000000 }],
  ])('a removed user and a new post with its id: %s', (_, users, posts, post) => {
    const [user, ...rest] = users
    const swapped = { users: rest, posts: [...posts, post] }
    expectEitherWay({ users, posts }, swapped, { users: rest, posts }, swapped)
    expectEitherWay({ users, posts }, swapped, { users: [{ ...user, age: 9 }, ...rest], posts }, swapped, 1)
  })

  test('a copy does not take the edits of its original', () => {
    expectEitherWay(
      { all: [a], starred: [] },
      { all: [a], starred: [a] },
      { all: [noted], starred: [] },
      { all: [noted], starred: [a] },
    )
  })

  test('the removal of a copy does not remove the card that moved', () => {
    const moved = { starred: [], todo: [], done: [a] }
    expectEitherWay({ starred: [a], todo: [a], done: [] }, moved, { starred: [], todo: [a], done: [] }, moved)
  })

  test('a copy that stays is not edited with the card that moved', () => {
    expectEitherWay(
      { starred: [a], todo: [a], done: [] },
      { starred: [a], todo: [], done: [a] },
      { starred: [a], todo: [noted], done: [] },
      { starred: [a], todo: [], done: [noted] },
    )
  })
})

describe('in a tree', () => {
  const node = (id, ...children) => ({ id, name: `Node ${id}`, mine: 0, theirs: 0, children })
  const nodesIn = (list) => list.flatMap((item) => [item, ...nodesIn(item.children)])

  test('of two folders that are each put in the other, my move holds', () => {
    const mine = [node(2, node(1))]
    expect(merging([node(1), node(2)], mine, [node(1, node(2))])).toEqual({ result: mine, paths: [[0]] })
  })

  test('a move of theirs gives way too, if it closes a circle once another has', () => {
    const base = [node(0, node(1)), node(4, node(5))]
    const mine = [node(4, node(5, node(0, node(1))))]
    expect(merge(base, mine, [node(0, node(4), node(1, node(5)))])).toEqual(mine)
  })

  test('a child leaves a folder that moves', () => {
    expectEitherWay(
      [node(1, node(2)), node(3)],
      [node(3, node(1, node(2)))],
      [node(1), node(3), node(2)],
      [node(3, node(1)), node(2)],
    )
  })

  test('whatever both sides move and edit, each node is there once, with both edits', () => {
    const base = freeze([node(0, node(1, node(2)), node(3)), node(4, node(5)), node(6)])
    const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(6), fc.nat(7), fc.nat(2)), { maxLength: 5 })
    function edited(side, list) {
      const root = { children: structuredClone(base) }
      for (const [isMove, id, parentId, at] of list) {
        const nodes = nodesIn([root])
        const item = nodes.find((one) => one.id === id)
        const parent = nodes.find((one) => one.id === parentId) ?? root
        if (!isMove) item[side]++
        else if (!nodesIn([item]).includes(parent)) {
          const { children } = nodes.find((one) => one.children.includes(item))
          children.splice(children.indexOf(item), 1)
          parent.children.splice(at, 0, item)
        }
      }
      return root.children
    }
    const byId = (tree) => nodesIn(tree).toSorted((left, right) => left.id - right.id)
    checkProperty(
      fc.property(steps, steps, (mySteps, theirSteps) => {
        const [mine, theirs] = [edited('mine', mySteps), edited('theirs', theirSteps)]
        expect(byId(merge(base, mine, theirs)).map((item) => [item.id, item.mine, item.theirs])).toEqual(
          byId(mine).map((item, id) => [id, item.mine, byId(theirs)[id].theirs]),
        )
      }),
      300,
    )
  })
})
