import type { Target } from './targets.ts'

/** What a contender is given to set itself up. */
export interface Context {
  /** The size to use in place of `full`. Tests shrink it. */
  size(this: void, full: number): number
  /** The text of flights-20k.json. */
  readonly flightsJson: string
}

/** One contender's work, set up and ready to repeat. Only `run` is timed. */
export interface Trial<Input = unknown, Answer = unknown> {
  /** The input for one call of `run`. `turn` counts the calls from 0. */
  input(this: void, turn: number): Input
  /** If it gives a promise, the time runs until that resolves. */
  run(this: void, input: Input): Answer | Promise<Answer>
  check(this: void, answer: Answer, input: Input): boolean
  /** How many operations one call of `run` makes. Figures are per operation. */
  readonly operations?: number
  /** For work that runs so much code that the usual warm-up leaves it unoptimised. */
  readonly warmUpMs?: number
  /** Whether it leaves weak entries behind, which are then collected between rounds so they don't pile up. */
  readonly isWeak?: boolean
}

export type Contender = (context: Context) => Trial | Promise<Trial>

export type Measure = 'time' | 'memory'

export interface Case {
  /** `work` or `work: variant`. */
  readonly name: string
  /** Time, unless it says otherwise. */
  readonly measures?: readonly Measure[]
  /** The one named `OURS` is compared with each of the others. */
  readonly contenders: Readonly<Record<string, Contender>>
  readonly targets?: readonly Target[]
  /** Whether it needs a document, and so runs only in Chromium. */
  readonly needsPage?: boolean
}

export interface Suite {
  readonly title: string
  /** Whether each case sets a size against a tenth of it, and not against peers. */
  readonly isScaling?: boolean
  readonly cases: readonly Case[]
}

export const OURS = 'selfsame'

/** The other contender of a scaling case. */
export const TENTH = 'itself at a tenth'

/** Whether a contender is this library, perhaps at another size. */
export function isOurs(contender: string): boolean {
  return contender === OURS || contender.startsWith('itself')
}

/** Checks that a trial's three functions fit each other. */
export function trial<Input, Answer>(definition: Trial<Input, Answer>): Trial {
  return definition
}

/**
 * A trial for an operation of a few nanoseconds, which the harness's own loop would hide. `operation` runs once
 * for each item, and the sum of its results is the answer, so that none can be optimised away.
 */
export function summing<Item>(items: readonly Item[], operation: (item: Item) => number, sum: number): Trial {
  return trial({
    operations: items.length,
    input: () => items,
    run(list) {
      let total = 0
      for (let index = 0; index < list.length; index++) total += operation(list[index])
      return total
    },
    check: (total) => total === sum,
  })
}

/** A contender for each entry of `libraries`, under the same name. */
export function contendersFrom<Library>(
  libraries: Readonly<Record<string, Library>>,
  contenderFor: (library: Library) => Contender,
): Record<string, Contender> {
  return Object.fromEntries(Object.entries(libraries).map(([name, library]) => [name, contenderFor(library)]))
}
