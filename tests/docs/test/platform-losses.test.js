// What docs/server-rendering.md and docs/toolchains.md say is lost on the way through other tools, and the remedies.
import { execFileSync } from 'node:child_process'
import { createCodec } from '@selfsame/codec'
import { equals } from '@selfsame/equality'
import { freeze, record } from '@selfsame/records'
import { ValueMap } from '@selfsame/registry'
import * as devalue from 'devalue'
import { expect, test } from 'vitest'

const defineSeat = () => class Seat extends record('Seat', ['row', 'letter']) {}

test("a route that answers in JSON loses classes and entries, which the codec's text keeps", () => {
  const Seat = defineSeat()
  const codec = createCodec({ types: [Seat] })
  const board = freeze({ seat: Seat.of(12, 'A'), names: new Map([[1, 'Ann']]), free: new Set([2]) })
  const throughJson = (value) => JSON.parse(JSON.stringify(value))
  expect(throughJson(board)).toStrictEqual({ seat: { row: 12, letter: 'A' }, names: {}, free: {} })
  expect(equals(codec.parse(throughJson(codec.stringify(board))), board)).toBe(true)
})

test("a ValueMap in Nuxt's payload arrives as a native map", () => {
  const arrived = devalue.parse(devalue.stringify(new ValueMap([[[12, 'A'], 'Ann']])))
  expect([arrived.constructor, arrived.get([12, 'A'])]).toEqual([Map, undefined])
})

test('a reloaded record class neither equals nor saves the instances of the old one', () => {
  const [Old, New] = [defineSeat(), defineSeat()]
  expect(equals(Old.of(12, 'A'), New.of(12, 'A'))).toBe(false)
  expect(() => createCodec({ types: [New] }).stringify(Old.of(12, 'A'))).toThrow('class Seat')
})

test('a SvelteSet is kept by reference, and a set made from it is frozen', () => {
  const program = `
    import { freeze, isFrozen } from '@selfsame/records'
    import { SvelteSet } from 'svelte/reactivity'
    const tags = new SvelteSet(['a'])
    const state = freeze({ tags, copy: new Set(tags) })
    console.log(JSON.stringify([state.tags === tags, isFrozen(state.copy), [...state.copy]]))`
  // On a server, Svelte's classes are the native ones.
  const args = ['--conditions=browser', '--input-type=module', '--eval', program]
  expect(JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname }))).toEqual([
    true,
    true,
    ['a'],
  ])
})
