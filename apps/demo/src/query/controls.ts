import { HUBS, type Range, type Scale } from './options.ts'

// What the React and Vue controls have in common.

/** The hubs, and any other airport that a link has picked. */
export function originChoices(picked: ReadonlySet<string>): string[] {
  return [...new Set([...HUBS, ...picked])]
}

export function toggled(picked: ReadonlySet<string>, code: string): Set<string> {
  const next = new Set(picked)
  if (!next.delete(code)) next.add(code)
  return next
}

/** `range` with one end moved to a stop, or nothing if the ends would meet. */
export function moved(range: Range, end: number, stop: number): Range | undefined {
  const next: Range = end ? [range[0], stop] : [stop, range[1]]
  return next[0] < next[1] ? next : undefined
}

/** Where the filled part of a slider's track lies. */
export function trackFill({ stops }: Scale, [min, max]: Range): { left: string; right: string } {
  const percent = (stop: number): number => (100 * stops.indexOf(stop)) / (stops.length - 1)
  return { left: `${percent(min)}%`, right: `${100 - percent(max)}%` }
}
