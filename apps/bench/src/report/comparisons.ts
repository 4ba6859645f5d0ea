import { type Case, OURS, isBound, isOurs } from '../case.ts'
import type { CaseFigures } from '../results.ts'
import type { Target } from '../targets.ts'
import { digits, formatBytes, formatTime } from './format.ts'

/** A line of a report: a peer, or the best of several, with the targets set against it. */
export interface Comparison {
  readonly peers: readonly string[]
  readonly targets: readonly Target[]
}

export interface Outcome {
  /** The best of the comparison's peers. */
  readonly peer: string
  readonly ours: string
  readonly theirs: string
  /** The peer's figure divided by ours: above 1, we win. */
  readonly ratio: number
  readonly summary: string
  readonly isPeerAhead: boolean
  readonly verdicts: readonly { readonly target: Target; readonly isMet: boolean }[]
}

export function comparisonsOf({ contenders, targets }: Case): Comparison[] {
  const singles = Object.keys(contenders).flatMap((name) => (name === OURS ? [] : [[name]]))
  const groups = [...singles, ...targets.map(({ peers }) => peers)]
  return [...new Map(groups.map((peers) => [peers.join(), peers]))].map(([key, peers]) => ({
    peers,
    targets: targets.filter((target) => target.peers.join() === key),
  }))
}

export function peerLabel({ peers }: Comparison): string {
  return peers.length > 1 ? 'the fastest peer' : peers[0]
}

export function targetLabel({ kind, bound }: Target): string {
  return `${kind}: ${bound.label}`
}

/** How a comparison came out, in time or else in bytes held. Nothing, if a contender was not measured. */
export function outcomeOf({ peers, targets }: Comparison, figures: CaseFigures = {}): Outcome | undefined {
  const isTime = figures[OURS]?.time !== undefined
  const [ours, ...others] = [OURS, ...peers].map((name) => figures[name]?.[isTime ? 'time' : 'held'])
  if (ours === undefined || !others.every((figure) => figure !== undefined)) return undefined
  const theirs = Math.min(...others)
  const peer = peers[others.indexOf(theirs)]
  const ratio = theirs / ours
  const format = isTime ? formatTime : formatBytes
  const [better, worse] = isTime ? ['faster', 'slower'] : ['smaller', 'larger']
  const times = digits(Math.max(ratio, 1 / ratio))
  return {
    peer,
    ours: format(ours),
    theirs: format(theirs),
    ratio,
    summary: times === '1' ? 'level' : `${times}× ${ratio > 1 ? better : worse}`,
    isPeerAhead: ratio < 1 && times !== '1' && !isOurs(peer) && !isBound(peer),
    verdicts: targets.map((target) => ({ target, isMet: target.bound.isMet(ratio) })),
  }
}

/** How many targets are met, such as `20 of 22 floors and 9 of 30 aims`. */
export function tally(
  cases: readonly Case[],
  figures: Readonly<Record<string, CaseFigures | undefined>>,
): string {
  const verdicts = cases.flatMap((each) =>
    comparisonsOf(each).flatMap((comparison) => outcomeOf(comparison, figures[each.name])?.verdicts ?? []),
  )
  const count = (kind: Target['kind']): string => {
    const judged = verdicts.filter(({ target }) => target.kind === kind)
    return `${judged.filter(({ isMet }) => isMet).length} of ${judged.length} ${kind}s`
  }
  return `${count('floor')} and ${count('aim')}`
}
