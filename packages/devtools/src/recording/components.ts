// A binding is notified during a write, but takes its value later, when its framework renders. Only then is it
// known whether the value changed, and only in a render can a React component be named, from the call stack. So
// components that mounted before anything was inspected get their names too.

import type { Entry, Wake } from './entry.ts'
import { captureStack, nameOfVueComponent } from './names.ts'
import type { Timeline } from './timeline.ts'

const MOST_WAITING = 50

export class Components {
  readonly #timeline: Timeline
  /** The entries that have notified each binding since it last took its value. */
  readonly #waiting = new WeakMap<object, Entry[]>()
  readonly #names = new WeakMap<object, Wake['name']>()

  constructor(timeline: Timeline) {
    this.#timeline = timeline
  }

  notified(reader: object, entry: Entry): void {
    const entries = this.#waiting.get(reader) ?? []
    if (!entries.includes(entry)) this.#waiting.set(reader, [...entries.slice(1 - MOST_WAITING), entry])
  }

  /** Says whether an entry has gained by it. `instance` is `undefined` for React. */
  read(reader: object, previous: unknown, next: unknown, instance: object | null | undefined): boolean {
    const notifiers = this.#waiting.get(reader)
    if (!notifiers) return false
    this.#waiting.delete(reader)
    const isVue = instance !== undefined
    if (Object.is(previous, next)) {
      // React's selectors run on the graph, and have been counted there.
      if (isVue) notifiers[0].idleRuns++
      return isVue
    }
    const name = this.#names.get(reader) ?? (isVue ? nameOfVueComponent(instance) : { stack: captureStack() })
    this.#names.set(reader, name)
    const entries = isVue ? this.#withSequels(notifiers[0]) : notifiers
    const wake: Wake = { kind: 'component', name, values: [previous, next], isShared: entries.length > 1 }
    for (const entry of entries) entry.addWake(wake)
    return true
  }

  /** Vue stops listening at its first notice. Any later write to the same sources may be what changed its value. */
  #withSequels(first: Entry): Entry[] {
    const sources = Array.from(first.writes.keys())
    const isSequel = (entry: Entry): boolean =>
      entry.id > first.id && !entry.isPause && sources.some((source) => entry.writes.has(source))
    return [first, ...this.#timeline.entries.filter(isSequel)]
  }
}
