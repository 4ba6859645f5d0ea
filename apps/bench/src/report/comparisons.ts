import { type Case, OURS } from '../case.ts'
import type { CaseFigures, Figures, Results } from '../results.ts'
import { digits, formatBytes, formatTime } from './format.ts'

/** How we came out against one other contender. */
export interface Outcome {
  readonly peer: string
  readonly theirs: string
  /** Such as `2× slower`. */
  readonly summary: string
  readonly isLoss: boolean
  readonly verdict: { readonly label: string; readonly isMet: boolean } | undefined
}

/** What a contender is judged by: its time, or else the bytes it holds. */
export function amountOf({ time, held }: Figures): number {
  return time ?? held!
}

export function formatFigures(figures: Figures): string {
  return (figures.time === undefined ? formatBytes : formatTime)(amountOf(figures))
}

/** An outcome for each of the other contenders that was measured. */
export function outcomesOf({ contenders, targets }: Case, figures: CaseFigures = {}): Outcome[] {
  const ours = figures[OURS]
  if (!ours) return []
  const [better, worse] = ours.time === undefined ? ['smaller', 'larger'] : ['faster', 'slower']
  return Object.keys(contenders).flatMap((peer) => {
    const theirs = figures[peer]
    if (peer === OURS || !theirs) return []
    const ratio = amountOf(theirs) / amountOf(ours)
    const times = digits(Math.max(ratio, 1 / ratio))
    const isLevel = times === '1'
    const target = targets?.find((each) => each.peer === peer)
    return {
      peer,
      theirs: formatFigures(theirs),
      summary: isLevel ? 'level' : `${times}× ${ratio > 1 ? better : worse}`,
      isLoss: ratio < 1 && !isLevel,
      verdict: target && { label: target.label, isMet: target.isMet(ratio) },
    }
  })
}

/** How many of the measured targets are met, such as `20 of 22 targets`. */
export function tally(cases: readonly Case[], figures: Results['cases']): string {
  const verdicts = cases
    .flatMap((each) => outcomesOf(each, figures[each.name]))
    .flatMap(({ verdict }) => verdict ?? [])
  return `${verdicts.filter(({ isMet }) => isMet).length} of ${verdicts.length} targets`
}
