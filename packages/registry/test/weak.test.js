import { IdentityMap, family } from '@selfsame/registry'
import { collectGarbage } from '@selfsame/test-support'
import { expect, test } from 'vitest'

test('a file object held by identity is still found after it is retitled', () => {
  const file = { title: 'a' }
  const folders = new IdentityMap([[file, 'inbox']])
  file.title = 'b'
  expect([folders.get(file), folders.get({ title: 'b' }), [...folders]]).toEqual([
    'inbox',
    undefined,
    [[file, 'inbox']],
  ])
  expect(() => folders.set('text', 1)).toThrow("IdentityMap's key must be an object")
})

test('an IdentityMap lets go of a key, even one that its value refers to', async () => {
  const kept = {}
  const map = new IdentityMap([[kept, 1]])
  const add = (key) => map.set(key, { key })
  for (let count = 0; count < 100; count++) add({})
  expect(map.size).toBe(101)
  await collectGarbage()
  expect([map.size, [...map.keys()]]).toEqual([1, [kept]])
})

test('a family has one member per key, until it is dropped', async () => {
  let made = 0
  const cell = family((position) => ({ position, serial: ++made }))
  const held = cell([0, 0])
  const dropped = new WeakRef(cell([1, 2]))
  expect([cell([1, 2]) === dropped.deref(), made]).toEqual([true, 2])
  await collectGarbage()
  expect([dropped.deref(), cell([0, 0]) === held, cell([1, 2]).serial]).toEqual([undefined, true, 3])
})

test('a member is freed even if its key refers to it', async () => {
  class Owner {}
  const sidecar = family((owner) => (owner.sidecar = {}))
  const member = new WeakRef(sidecar(new Owner()))
  await collectGarbage()
  expect(member.deref()).toBeUndefined()
})

test('a member is made from a frozen copy of its key, and must be an object', () => {
  const key = [1]
  const member = family((list) => ({ list }))(key)
  key.push(2)
  expect(member.list).toEqual([1])
  expect(() => family((n) => n)(1)).toThrow("A family's member must be an object")
})
