import { freeze } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { expect, test } from 'vitest'

const registry = () => new Registry({ key: (item) => item.id })

test.each([
  ['set', (items, saved) => items.set(saved)],
  ['replaceAll', (items, saved) => items.replaceAll([saved])],
  ['update', (items, saved) => items.update(1, () => saved)],
])('%s of an earlier entity gives back its very reference', (_, restore) => {
  const items = registry()
  const added = items.add({ id: 1, a: [], b: [] })
  const updated = items.update(1, (draft) => void draft.a.push([]))
  items.set({ id: 1, a: [], b: [[]] })
  for (const saved of [added, updated, added]) {
    restore(items, saved)
    expect(items.get(1)).toBe(saved)
  }
})

test('frozen data from elsewhere still takes the unchanged parts of the entity that it replaces', () => {
  const items = registry()
  const { tags } = items.add({ id: 1, n: 0, tags: ['a'] })
  expect(items.set(freeze({ id: 1, n: 1, tags: ['a'] })).tags).toBe(tags)
})
