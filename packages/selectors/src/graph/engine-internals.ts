// All that we know of the engine beyond its public API. test/engine-internals.test.js fails if any of it moves.
//
// The engine joins a reader to each signal that it has read with a link, and minifies the names of the fields that
// hold them. The names are found once, by looking at a small graph whose links are known.

import { type ReadonlySignal, computed, effect, signal } from './engine.ts'

type Fields = Readonly<Record<string, unknown>>

interface Layout {
  /** A computed value's link to the first signal that it read. */
  readonly first: string
  /** A link's signal. */
  readonly source: string
  /** The reader's next link. */
  readonly next: string
  /** A signal's link to the last reader that began to watch it. */
  readonly newest: string
}

let layout: Layout | undefined

function fieldOf(object: unknown, test: (value: Fields) => boolean): string {
  return Object.entries(object as Fields).find(([, value]) => value && test(value as Fields))![0]
}

function findLayout(): Layout {
  const one = signal(1)
  const two = signal(2)
  const probe = computed(() => one.value + two.value)
  const stop = effect(() => void Reflect.get(probe, 'value'))
  const first = fieldOf(probe, (link) => Object.values(link).includes(one))
  const link = fieldsOf(probe)[first]
  const source = fieldOf(link, (value) => value === fieldsOf(one))
  const next = fieldOf(link, (other) => other[source] === two)
  const newest = fieldOf(one, (value) => value === link)
  stop()
  return { first, source, next, newest }
}

function fieldsOf(object: unknown): Fields {
  return object as Fields
}

/** Runs `action` untracked, and gives `onRead` each signal that it read, even if it throws. */
export function withSignalsRead(action: () => void, onRead: (signal: ReadonlySignal<unknown>) => void): void {
  layout ??= findLayout()
  const run = computed(action)
  try {
    run.peek()
  } finally {
    const { first, source, next } = layout
    for (let link = fieldsOf(run)[first]; link; link = fieldsOf(link)[next]) {
      onRead(fieldsOf(link)[source] as ReadonlySignal<unknown>)
    }
  }
}

/** Whether a computed value read more than one signal when it last ran. */
export function readsSeveral(node: ReadonlySignal<unknown>): boolean {
  layout ??= findLayout()
  const link = fieldsOf(node)[layout.first]
  return !!link && !!fieldsOf(link)[layout.next]
}

/** Stands for the reader that a write to `node` reaches last. */
export function newestReaderOf(node: ReadonlySignal<unknown>): unknown {
  layout ??= findLayout()
  return fieldsOf(node)[layout.newest]
}

/** Whether this is the engine's error for a read that closes a cycle, or a write after 100 rounds. It has no code. */
export function isEngineCycle(error: unknown): boolean {
  return error instanceof Error && error.message === 'Cycle detected'
}
