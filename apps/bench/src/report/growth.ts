import { OURS, TENTH } from '../case.ts'
import type { CaseFigures } from '../results.ts'
import { digits, formatBytes, formatTime } from './format.ts'

// Growth from less than these means nothing. Compiled code alone moves what is held by some kilobytes, and
// between collections the heap's size can be out by a page.
const HELD_NOISE = 25_000
const ALLOCATED_NOISE = 250_000

function change(small: number, large: number, format: (value: number) => string): string {
  return `${format(small)} → ${format(large)} (${digits(large / small)}×)`
}

function changeInBytes(small: number, large: number, noise: number): string {
  if (Math.min(small, large) >= noise) return change(small, large, formatBytes)
  const texts = [small, large].map((bytes) =>
    bytes < noise ? `under ${formatBytes(noise)}` : formatBytes(bytes),
  )
  return [...new Set(texts)].join(' → ')
}

/** How each figure of a scaling case grows, in words. */
export function growthOf(figures: CaseFigures): Record<'time' | 'allocated' | 'held', string> {
  const [small, large] = [figures[TENTH]!, figures[OURS]!]
  return {
    time: change(small.time!, large.time!, formatTime),
    allocated: changeInBytes(small.allocated!, large.allocated!, ALLOCATED_NOISE),
    held: changeInBytes(small.held!, large.held!, HELD_NOISE),
  }
}
