import { createStore } from '@selfsame/selectors'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { browserStorage } from './support/cached-storage.js'

function openTabs(count) {
  const browser = browserStorage()
  const tabs = Array.from({ length: count }, () => ({ process: browser.openProcess() }))
  const load = (tab) => {
    tab.saved?.stop()
    tab.store = createStore({ log: [], marks: {} })
    tab.saved = tab.process.open(tab.store)
  }
  tabs.forEach(load)
  const settle = () => browser.settle(() => tabs.forEach((tab) => void tab.saved.flush()))
  return { tabs, load, settle }
}

function add({ store, saved }, name) {
  store.update((draft) => {
    draft.log.push(name)
    draft.marks[name] = true
  })
  void saved.flush()
}

const sorted = (names) => names.toSorted((a, b) => a.localeCompare(b))

function expectAll(tabs, names) {
  const state = tabs[0].store.get()
  expect([sorted(state.log), sorted(Object.keys(state.marks))]).toEqual([sorted(names), sorted(names)])
  for (const tab of tabs) expect([tab.store.get(), tab.saved.errors]).toEqual([state, []])
  for (const tab of tabs) tab.saved.stop()
}

test('two tabs that save over one text each keep the edit that the other never saw', () => {
  const { tabs, settle } = openTabs(2)
  add(tabs[0], 'first')
  settle()
  add(tabs[0], 'left')
  add(tabs[1], 'right')
  settle()
  expectAll(tabs, ['first', 'left', 'right'])
})

test('the edit of a tab that has closed is put back by the tab that wrote over it', () => {
  const { tabs, settle } = openTabs(2)
  add(tabs[0], 'closing')
  const [closed] = tabs.splice(0, 1)
  closed.saved.stop()
  add(tabs[0], 'staying')
  settle()
  expectAll(tabs, ['closing', 'staying'])
})

test('races are merged after more page loads than a clock has room for', () => {
  const { tabs, load, settle } = openTabs(2)
  const names = []
  for (let round = 0; round < 20; round++) {
    for (const [index, tab] of tabs.entries()) {
      load(tab)
      names.push(`${round} ${index}`)
      add(tab, names.at(-1))
    }
    settle()
  }
  expectAll(tabs, names)
})

test('a tab that gave up its saves for a rival first text does not hide them behind its next one', () => {
  const { tabs, load, settle } = openTabs(2)
  const [stayer, reloader] = tabs
  add(reloader, 'before')
  load(reloader)
  add(reloader, 'given up')
  add(stayer, 'rival')
  for (const { process } of [reloader, reloader, stayer]) process.send()
  for (let count = 0; count < 3; count++) reloader.process.receive()
  add(reloader, 'after')
  settle()
  expectAll(tabs, ['before', 'given up', 'rival', 'after'])
})

test('a save that crosses a clear is taken away again, and its tab is reset', () => {
  const { tabs, settle } = openTabs(2)
  add(tabs[0], 'secret')
  settle()
  if (!globalThis.document) vi.stubGlobal('document', {})
  void tabs[0].saved.clear()
  vi.unstubAllGlobals()
  add(tabs[1], 'more secrets')
  settle()
  expectAll(tabs, [])
  expect(tabs.map((tab) => tab.process.storage.getItem('k'))).toEqual([null, null])
})

const actions = fc.constantFrom(
  'add',
  'add',
  'remove',
  'send',
  'send',
  'receive',
  'receive',
  'receive',
  'save',
  'reload',
)

test('in any order of edits, news and reloads, three tabs end with every edit, once', () => {
  checkProperty(
    fc.property(fc.array(fc.tuple(fc.nat(2), actions), { minLength: 40, maxLength: 80 }), (steps) => {
      const { tabs, load, settle } = openTabs(3)
      const names = new Set()
      for (const [turn, [index, action]] of steps.entries()) {
        const tab = tabs[index]
        const [oldest] = tab.store.get().log
        if (action === 'add') {
          names.add(`${turn}`)
          add(tab, `${turn}`)
        } else if (action === 'remove' && names.delete(oldest)) {
          tab.store.update((draft) => void delete draft.marks[draft.log.shift()])
          void tab.saved.flush()
        } else if (action === 'save') void tab.saved.flush()
        // One tab stays, since a race is lost if all who saw it have gone.
        else if (action === 'reload' && index) load(tab)
        else tab.process[action]?.()
      }
      settle()
      expectAll(tabs, [...names])
    }),
    40,
  )
})
