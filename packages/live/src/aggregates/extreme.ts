import { refreeze } from '@selfsame/records/internal'
import type { Compare } from '../order/keys.ts'
import type { Tally } from './aggregator.ts'

/** A value that knows where it is in its heap. */
export interface Candidate {
  readonly value: unknown
  place: number
}

/**
 * The least value, or with a direction of -1 the greatest. It is a binary heap and not a sorted tree, because a
 * heap takes a new value in constant time on average, which keeps the first read linear.
 */
export class Extreme implements Tally {
  readonly #heap: Candidate[] = []
  readonly #direction: number
  readonly #compare: Compare

  constructor(direction: number, compare: Compare) {
    this.#compare = compare
    this.#direction = direction
  }

  add(candidate: Candidate): void {
    this.#settle(candidate, this.#heap.push(candidate) - 1)
  }

  remove(candidate: Candidate): void {
    const last = this.#heap.pop()!
    if (last !== candidate) this.#settle(last, candidate.place)
  }

  result(previous: unknown): unknown {
    return refreeze(previous, this.#heap[0]?.value)
  }

  /** Moves a gap at `place` up or down to where `candidate` belongs, and puts it there. */
  #settle(candidate: Candidate, place: number): void {
    const heap = this.#heap
    while (place) {
      const parent = (place - 1) >> 1
      if (!this.#isBefore(candidate, heap[parent])) break
      this.#put(heap[parent], place)
      place = parent
    }
    for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && this.#isBefore(heap[child + 1], heap[child])) child++
      if (!this.#isBefore(heap[child], candidate)) break
      this.#put(heap[child], place)
      place = child
    }
    this.#put(candidate, place)
  }

  #isBefore(left: Candidate, right: Candidate): boolean {
    return this.#direction * this.#compare(left.value, right.value) < 0
  }

  #put(candidate: Candidate, place: number): void {
    this.#heap[place] = candidate
    candidate.place = place
  }
}
