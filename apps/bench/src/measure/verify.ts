import type { Trial } from '../case.ts'

/** Throws unless `answer` is right. A check that trips over the answer has found it wrong too. */
export function verify(trial: Trial, answer: unknown, input: unknown): void {
  let cause: unknown
  try {
    if (trial.check(answer, input)) return
  } catch (error) {
    cause = error
  }
  throw new Error('The contender gave a wrong answer', { cause })
}
