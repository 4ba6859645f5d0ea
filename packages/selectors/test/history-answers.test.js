import { batch, createHistory, createStore, effect } from '@selfsame/selectors'
import { describe, expect, test } from 'vitest'

describe.each(['before', 'after'])('inside a batch, with listeners added %s the history', (order) => {
  function editor() {
    const store = createStore({ text: '', selected: 0, heard: 0, echoed: 0 })
    const early = order === 'after' && createHistory(store)
    let isReady = false
    const hear = () => isReady && store.at('heard').set(store.get().heard + 1)
    store.at('selected').subscribe(hear)
    store.at('text').subscribe(hear)
    effect(() => void store.at('echoed').set(store.at('heard').get()))
    isReady = true
    const history = early || createHistory(store)
    return { store, history, select: () => history.ignore(() => store.at('selected').set(1)) }
  }

  test('answers to an ignored write are no step, and the next write is one', () => {
    const { store, history, select } = editor()
    batch(select)
    expect([store.get().echoed, history.canUndo.get()]).toEqual([1, false])
    batch(() => store.at('text').set('a'))
    expect(history.steps.get().undo).toHaveLength(1)
  })

  test.each(['before', 'after'])('a write %s the ignored one is a step, with the answers', (when) => {
    const { store, history, select } = editor()
    const writes = [() => store.at('text').set('a'), select]
    batch(() => (when === 'before' ? writes : writes.toReversed()).forEach((write) => write()))
    expect(history.steps.get().undo).toHaveLength(1)
    batch(() => {
      history.undo()
      expect(store.get()).toEqual({ text: '', selected: 1, heard: 0, echoed: 0 })
    })
  })

  test('answers to an undo keep the redo steps', () => {
    const { store, history } = editor()
    store.at('text').set('a')
    batch(history.undo)
    expect(history.steps.get()).toEqual({ undo: [], redo: [undefined] })
  })

  test('a write after an undo drops the redo steps', () => {
    const { store, history } = editor()
    store.at('text').set('a')
    batch(() => {
      history.undo()
      store.at('text').set('b')
    })
    expect(history.steps.get()).toEqual({ undo: [undefined], redo: [] })
  })
})
