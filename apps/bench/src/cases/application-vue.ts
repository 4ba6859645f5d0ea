import { computedFor } from '@selfsame/vue'
import { createPinia, defineStore } from 'pinia'
import { atBothSizes } from '../app/sizes.ts'
import { type Contender, type Suite, trial } from '../case.ts'
import { sameJson } from '../data/checks.ts'
import { type NumberedFlight as Flight, numberedFlights } from '../data/documents.ts'
import { parsed } from '../data/sequences.ts'
import { faster } from '../targets.ts'

type Getter = (range: { min: number }) => readonly Flight[]

const RANGES = [{ min: 15 }, { min: 60 }]

const delayedBy = (rows: Flight[], { min }: { min: number }): Flight[] =>
  rows.filter((row) => row.delay >= min)

/** Asks a Pinia getter for one of two ranges in turn, each time with a fresh argument. */
function asking(count: number, wrap: (getter: Getter) => Getter): Contender {
  return (context) => {
    const flights = numberedFlights(context, context.size(count))
    const useFlights = defineStore('flights', {
      state: () => ({ rows: parsed(flights) }),
      getters: { delayedBy: (state) => wrap((range) => delayedBy(state.rows, range)) },
    })
    const store = useFlights(createPinia())
    // Reading reactive rows is slow, so an answer that comes again is not read again.
    const verified = new Map<number, readonly Flight[]>()
    return trial({
      input: (turn) => parsed(RANGES[turn % RANGES.length]),
      run: (range) => store.delayedBy(range),
      check(answer, range) {
        const isKnown = verified.has(range.min) && verified.get(range.min) === answer
        if (!isKnown && !sameJson(answer, delayedBy(flights, range))) return false
        verified.set(range.min, answer)
        return true
      },
    })
  }
}

export const suite: Suite = {
  title: 'A Pinia store',
  cases: atBothSizes('Pinia getter with an argument', (count) => ({
    contenders: { selfsame: asking(count, computedFor), 'no cache': asking(count, (getter) => getter) },
    targets: [faster(100, 'no cache')],
  })),
}
