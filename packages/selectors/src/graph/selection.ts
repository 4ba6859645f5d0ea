import { shared } from '@selfsame/core/internal/realm'
import { type Derived, derive } from './derive.ts'
import { shareDerived } from './derived-sharing.ts'
import { readsSeveral } from './engine-internals.ts'
import { type Replay, engine, untracked, unwrap } from './engine.ts'
import { Feed, type Member } from './feed.ts'
import type { Keeper } from './keeper.ts'
import { attempt, onChanges } from './seats.ts'

type Selector = (input: never) => unknown

/**
 * The feed of what `selector` makes of `input`'s value. Its first result is shared with `previous`. One that has a
 * keeper is a readable in its own right.
 */
export function selectFrom<S, T>(
  input: Feed<S>,
  selector: (value: S) => T,
  previous: unknown,
  keeper?: Keeper,
): Feed<T> {
  const { get } = input.subject
  let picker: Picker | undefined

  function compute(): T {
    const steadiness = picker?.beforeRun()
    const result = selector(get())
    picker?.afterRun(result, steadiness)
    return result
  }

  const derived = derive(compute, previous, shareDerived, keeper, keeper && selector)
  return new Feed(derived, input.tally, (audience, inOrder) => {
    const member = new Picker(derived, selector, audience)
    const leave = input.join(member, inOrder)
    member.followOthers()
    picker = member
    return () => {
      picker = undefined
      member.stop()
      leave()
    }
  })
}

let triedReadsOthers = false

const noteRead: Replay = (node) => {
  triedReadsOthers = true
  return unwrap(node.peek())
}

/**
 * A selection's seat in the feed of its input. Most of a long list's selectors pick the very same row after a
 * write as before it. Trying one outside the graph shows that in a tenth of the time that the graph takes.
 */
class Picker implements Member {
  readonly #selector: Selector
  /** The result at the last check. */
  #result: unknown
  /** How many checks have passed since the selector returned anything else, or read another readable. */
  #steadiness = 1
  readonly #derived: Derived<unknown>
  readonly #audience: Member
  #stopOwnEffect: (() => void) | undefined

  constructor(derived: Derived<unknown>, selector: Selector, audience: Member) {
    this.#selector = selector
    this.#result = attempt(() => untracked(derived.get))
    this.#derived = derived
    this.#audience = audience
  }

  isUnmovedBy(value: unknown): boolean {
    // A selector that has just changed, or that builds its result, would likely run twice.
    if (this.#steadiness < 2) return false
    const outer = engine.replay
    engine.replay = noteRead
    triedReadsOthers = false
    try {
      if (!Object.is(this.#selector(value as never), this.#result) || triedReadsOthers) return false
    } catch {
      return false
    } finally {
      engine.replay = outer
    }
    shared.inspector?.ran(this.#result, this.#result)
    return true
  }

  check(): void {
    this.#result = attempt(this.#derived.get)
    this.#steadiness++
    this.followOthers()
    this.#audience.check()
  }

  // Each run in the graph is seen, since a reader may take a result in the middle of a batch, which is then undone.

  beforeRun(): number {
    const steadiness = this.#steadiness
    this.#steadiness = 0
    return steadiness
  }

  afterRun(result: unknown, steadiness = 0): void {
    if (Object.is(result, this.#result)) this.#steadiness = steadiness
  }

  /** Keeps an effect for as long as the selector reads more than its input. */
  followOthers(): void {
    if (!readsSeveral(this.#derived.node)) return this.stop()
    this.#steadiness = 0
    this.#stopOwnEffect ??= onChanges(this.#derived.get, () => this.check())
  }

  stop(): void {
    this.#stopOwnEffect?.()
    this.#stopOwnEffect = undefined
  }
}
