// src/graph/engine-internals.ts relies on these facts, none of which @preact/signals-core promises.
import { expect, test } from 'vitest'
import {
  isEngineCycle,
  newestReaderOf,
  readsSeveral,
  withSignalsRead,
} from '../dist/graph/engine-internals.js'
import { batch, computed, effect, signal, untracked } from '../dist/graph/engine.js'

function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
}

test('the signals that a function read are found, in order, without those read untracked or indirectly', () => {
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => signal(name))
  const derived = computed(() => c.value.toUpperCase())
  const found = []
  withSignalsRead(
    () => [b.value, derived.value, untracked(() => d.value), a.value, b.value],
    (read) => found.push(read.peek()),
  )
  expect(found).toEqual(['b', 'C', 'a'])
})

test('a computed value is seen to read one signal or several, on its last run', () => {
  const [isWide, other] = [signal(false), signal(1)]
  const node = computed(() => isWide.value && other.value)
  const seen = [false, true, false].map((value) => {
    isWide.value = value
    node.peek()
    return readsSeveral(node)
  })
  expect(seen).toEqual([false, true, false])
})

test("a signal's newest reader is the one that a write reaches last, and a new run does not move it", () => {
  const [source, other] = [signal(0), signal(0)]
  const order = []
  effect(() => void order.push(['first', source.value + other.value][0]))
  const first = newestReaderOf(source)
  const stop = effect(() => void order.push(['second', source.value][0]))
  const second = newestReaderOf(source)
  other.value++
  order.length = 0
  source.value++
  expect([order, second === first, newestReaderOf(source) === second]).toEqual([
    ['first', 'second'],
    false,
    true,
  ])
  stop()
  expect(newestReaderOf(source)).toBe(first)
})

test("the engine's errors for a cycle and for the 101st round of writes are recognised", () => {
  const loop = computed(() => loop.value)
  const rounds = signal(0)
  effect(() => void (rounds.value && rounds.value++))
  const errors = [() => loop.value, () => batch(() => rounds.value++), () => JSON.parse('{')].map(thrownBy)
  expect([errors.map(isEngineCycle), rounds.peek()]).toEqual([[true, true, false], 101])
})
