import { measure } from 'mitata'
import type { Trial } from '../case.ts'
import { type Host, collectGarbage } from './host.ts'
import { verify } from './verify.ts'

/** A hundred ticks of a page's timer, which is the coarsest in use. */
const SAMPLE_MS = 0.5
/** A sample stops growing here, however little of this is the timed part. */
const SAMPLE_WITH_INPUTS_MS = 20
const WARM_UP_MS = 300

/** Times a trial in samples, each a batch of calls whose inputs are built beforehand. */
export class Stopwatch {
  readonly #trial: Trial
  readonly #host: Host
  #turn = 0
  #batch = 1
  #sampleMs = 0
  /** Like what `#run` gives, with no work behind it. */
  #idle: Promise<void> | undefined
  #inputs: unknown[] = []
  #answers: unknown[] = []

  constructor(trial: Trial, host: Host) {
    this.#trial = trial
    this.#host = host
  }

  /** Lets the engine optimise, and finds how many calls make a sample long enough to time. */
  async warmUp(): Promise<void> {
    await collectGarbage(this.#host, 1)
    const end = performance.now() + (this.#trial.warmUpMs ?? WARM_UP_MS)
    for (let mustGrow = true; mustGrow || performance.now() < end;) {
      const start = performance.now()
      await this.#prepare()
      const ready = performance.now()
      this.#idle = this.#run()
      if (this.#idle) await this.#idle
      const done = performance.now()
      this.#sampleMs = done - start
      mustGrow = done - ready < SAMPLE_MS && this.#sampleMs < SAMPLE_WITH_INPUTS_MS
      if (mustGrow) this.#batch = Math.ceil(this.#batch * 1.5)
    }
  }

  /** Samples for about `milliseconds`, and gives the median nanoseconds per operation. */
  async round(milliseconds: number): Promise<number> {
    if (this.#trial.isWeak) await collectGarbage(this.#host, 2)
    // mitata's own budget counts only the timed part, and building inputs can take far longer than that.
    const samples = Math.max(1, Math.round(milliseconds / this.#sampleMs))
    // It also starts with a warm-up call, which is left empty: it would double the cost of the slowest cases.
    // What that call returns tells mitata whether to await the later ones.
    let calls = 0
    const steps = {
      0: () => (calls ? this.#prepare() : undefined),
      bench: (_prepared: void) => (calls++ ? this.#run() : this.#idle),
    }
    const start = performance.now()
    const { p50 } = await measure(
      function* () {
        yield steps
      },
      // A negative threshold turns off mitata's batching, which would run one set of inputs many times.
      { min_samples: samples, max_samples: samples, warmup_threshold: -1, gc: false },
    )
    this.#sampleMs = (performance.now() - start) / samples
    this.#inputs.forEach((input, index) => verify(this.#trial, this.#answers[index], input))
    return p50 / this.#batch / (this.#trial.operations ?? 1)
  }

  async #prepare(): Promise<void> {
    await this.#host.nextJob()
    this.#inputs = Array.from({ length: this.#batch }, () => this.#trial.input(this.#turn++))
    this.#answers = this.#inputs.map(() => null)
  }

  /** Gives a promise only if the trial does, so that synchronous work is not charged for one. */
  #run(): Promise<void> | undefined {
    const { run } = this.#trial
    const inputs = this.#inputs
    const answers = this.#answers
    answers[0] = run(inputs[0])
    if (answers[0] instanceof Promise) return this.#finishInTurn()
    for (let index = 1; index < inputs.length; index++) answers[index] = run(inputs[index])
    return undefined
  }

  async #finishInTurn(): Promise<void> {
    const answers = this.#answers
    answers[0] = await answers[0]
    for (let index = 1; index < answers.length; index++)
      answers[index] = await this.#trial.run(this.#inputs[index])
  }
}
