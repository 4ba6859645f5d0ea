// Steps and ignored writes fall on entities of their own, so that whatever the order of events, undoing every step
// must leave exactly what the ignored writes alone would have made.
import { Registry } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const edit = fc.tuple(fc.constantFrom('set', 'insert', 'delete', 'move'), fc.nat(4), fc.nat(9))
const action = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constant('step'), edit) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('ignored'), edit) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('undo', 'redo', 'begin', 'end', 'cancel')) },
)

function edited(list, owner, [name, number, place]) {
  const id = owner + number
  const old = list.find((item) => item.id === id)
  const rest = list.filter((item) => item !== old)
  if (name === 'delete') return rest
  if (name === 'set')
    return old ? list.with(list.indexOf(old), { id, n: place }) : [...list, { id, n: place }]
  if (name === 'insert' ? old : !old) return list
  return rest.toSpliced(place, 0, old ?? { id, n: 0 })
}

const sorted = (list) => list.toSorted((a, b) => a.id.localeCompare(b.id))
const ownedBy = (owner, list) => sorted(list.filter((item) => item.id.startsWith(owner)))

const SOURCES = {
  store(list) {
    const store = createStore(list)
    return [store, store.get, store.set]
  },
  registry(list) {
    const registry = new Registry({ key: (item) => item.id })
    registry.replaceAll(list)
    return [registry, () => [...registry], (next) => registry.replaceAll(next)]
  },
}

test.each(Object.keys(SOURCES))('in a %s, undo and redo never touch what ignored writes made', (kind) => {
  checkProperty(
    fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
      const first = ['s0', 'i0', 's1', 's2', 'i1'].map((id) => ({ id, n: 0 }))
      const [source, get, set] = SOURCES[kind](first)
      const history = createHistory(source)
      let ignored = first
      let gesture
      for (const [name, body] of actions) {
        if (name === 'step') set(edited(get(), 's', body))
        else if (name === 'ignored') {
          history.ignore(() => set(edited(get(), 'i', body)))
          ignored = edited(ignored, 'i', body)
        } else if (name === 'begin') gesture = history.begin()
        else (name in history ? history : gesture)?.[name]()
        expect(ownedBy('i', get())).toEqual(ownedBy('i', ignored))
      }
      const last = sorted(get())
      let steps = 0
      while (history.undo()) steps++
      expect(sorted(get())).toEqual(sorted(ignored))
      while (steps--) history.redo()
      expect(sorted(get())).toEqual(last)
    }),
    150,
  )
})
