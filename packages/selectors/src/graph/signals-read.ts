import { type ReadonlySignal, computed, signal } from './engine.ts'

// The engine keeps what a computed value has read in a linked list, which it does not expose, and whose field
// names it minifies. They are found once, by looking at a value whose list is known.

type Fields = Readonly<Record<string, unknown>>

/** The fields for a value's first link, and for a link's signal and the link after it. */
type Layout = readonly [first: string, source: string, next: string]

let layout: Layout | undefined

function fieldOf(object: unknown, test: (value: Fields) => boolean): string {
  return Object.entries(object as Fields).find(([, value]) => value && test(value as Fields))![0]
}

function findLayout(): Layout {
  const one: object = signal(1)
  const two: object = signal(2)
  const probe = computed(() => (one as ReadonlySignal<number>).value + (two as ReadonlySignal<number>).value)
  probe.peek()
  const first = fieldOf(probe, (link) => Object.values(link).includes(one))
  const link = (probe as object as Fields)[first]
  const source = fieldOf(link, (value) => value === one)
  return [first, source, fieldOf(link, (other) => other[source] === two)]
}

/** Runs `action` untracked, and gives `onRead` each signal that it read, even if it throws. */
export function withSignalsRead(action: () => void, onRead: (signal: ReadonlySignal<unknown>) => void): void {
  layout ??= findLayout()
  const run = computed(action)
  try {
    run.peek()
  } finally {
    const [first, source, next] = layout
    for (let link = (run as object as Fields)[first]; link; link = (link as Fields)[next]) {
      onRead((link as Fields)[source] as ReadonlySignal<unknown>)
    }
  }
}
