import { shared } from '@selfsame/core/internal/realm'
import { peek } from '../sources/read.ts'
import type { Source } from '../sources/types.ts'
import { Entry } from './entry.ts'
import { type Log, Recorder } from './recorder.ts'
import { Timeline } from './timeline.ts'

/** All that is inspected, and what has been recorded of it. The hooks are set only while there is a source. */
export class Session implements Log {
  sources: readonly Source[] = []
  readonly timeline: Timeline = new Timeline()
  isPaused = false
  version = 0
  #recorder: Recorder | undefined
  /** For each source, how to stop following it, and the first entry that could have been its own. */
  readonly #followed = new Map<Source, { readonly stop: (() => void) | undefined; readonly since: number }>()

  add(source: Source): void {
    const namesake = this.sources.find(({ name }) => name === source.name)
    if (namesake) this.remove(namesake)
    const recorder = this.#recorder ?? new Recorder(this)
    const stop = source.kind === 'state' ? source.follow(recorder) : undefined
    this.#followed.set(source, { stop, since: this.timeline.nextId })
    this.sources = [...this.sources, source]
    this.#recorder = recorder
    shared.inspector = recorder
    this.version++
  }

  remove(source: Source): void {
    this.#followed.get(source)?.stop?.()
    if (!this.#followed.delete(source)) return
    this.sources = this.sources.filter((each) => each !== source)
    this.timeline.forget(source)
    this.version++
    if (this.sources.length) return
    if (shared.inspector === this.#recorder) shared.inspector = undefined
    this.#recorder = undefined
    this.timeline.clear()
  }

  /** Stops or resumes the recording. What has been recorded stays, and so does the state at each entry. */
  setPaused(isPaused: boolean): void {
    this.isPaused = isPaused
    this.version++
    if (!isPaused || !this.timeline.entries.length) return
    const pause = new Entry()
    pause.isPause = true
    for (const source of this.sources)
      if (source.kind === 'state') pause.writes.set(source, source.checkpoint())
    this.timeline.add(pause)
  }

  clear(): void {
    this.timeline.clear()
    for (const source of this.sources) if (source.kind === 'cache') source.misses.length = 0
    this.version++
  }

  /** Each source's name and present value. */
  state(): [string, unknown][] {
    return this.sources.flatMap((source): [string, unknown][] => {
      if (source.kind === 'cache') return []
      return [[source.name, source.kind === 'state' ? source.stateBefore([]) : peek(source.readable)]]
    })
  }

  /** The same just after an entry of the timeline, for the sources whose value then is known. */
  stateAt(entry: Entry): [string, unknown][] {
    return this.sources.flatMap((source): [string, unknown][] => {
      if (source.kind === 'cache' || this.#followed.get(source)!.since > entry.id) return []
      if (source.kind === 'state') return [[source.name, this.timeline.stateAt(entry, source)]]
      return entry.derived.has(source) ? [[source.name, entry.derived.get(source)]] : []
    })
  }
}

export const session: Session = new Session()
