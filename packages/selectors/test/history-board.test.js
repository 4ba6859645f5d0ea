import { createHistory, createStore } from '@selfsame/selectors'
import { describe, expect, test } from 'vitest'

const SOURCES = {
  'the store': (store) => store,
  'a path to each column': (store) => [store.at('todo'), store.at('doing'), store.at('done')],
}

describe.each(Object.keys(SOURCES))('a board, with a history of %s', (kind) => {
  const card = { id: 1, title: 'Write', notes: '' }
  const noted = { ...card, notes: 'Soon' }

  function board() {
    const store = createStore({ todo: [card], doing: [], done: [] })
    return {
      store,
      history: createHistory(SOURCES[kind](store)),
      move: (from, to) => store.update((state) => void state[to].push(state[from].pop())),
      note: (column) => store.at(column, 0, 'notes').set('Soon'),
    }
  }

  test('undoing a move keeps an ignored edit to the card', () => {
    const { store, history, move, note } = board()
    move('todo', 'done')
    history.ignore(() => note('done'))
    history.undo()
    expect(store.get()).toEqual({ todo: [noted], doing: [], done: [] })
    history.redo()
    expect(store.get()).toEqual({ todo: [], doing: [], done: [noted] })
  })

  test('undoing an edit finds the card where an ignored write took it', () => {
    const { store, history, move, note } = board()
    note('todo')
    history.ignore(() => move('todo', 'done'))
    history.undo()
    expect(store.get()).toEqual({ todo: [], doing: [], done: [card] })
  })

  test('undoing a move leaves the card where an ignored write took it next', () => {
    const { store, history, move } = board()
    move('todo', 'doing')
    history.ignore(() => move('doing', 'done'))
    history.undo()
    expect(store.get()).toEqual({ todo: [], doing: [], done: [card] })
  })

  test('undoing a move does not revive a card that an ignored write removed', () => {
    const { store, history, move } = board()
    move('todo', 'done')
    history.ignore(() => store.at('done').set([]))
    history.undo()
    expect(store.get()).toEqual({ todo: [], doing: [], done: [] })
  })

  test('a cancelled drag keeps what was ignored on the way', () => {
    const { store, history, move, note } = board()
    const drag = history.begin()
    move('todo', 'doing')
    history.ignore(() => note('doing'))
    move('doing', 'done')
    drag.cancel()
    expect(store.get()).toEqual({ todo: [noted], doing: [], done: [] })
  })
})
