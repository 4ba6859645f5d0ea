import type { Case } from '../case.ts'

/** A case at 1,000 rows, and one at 20,000. */
export function atBothSizes(work: string, define: (count: number) => Omit<Case, 'name'>): Case[] {
  return [1000, 20_000].map((count) => ({
    name: `${work}: ${count.toLocaleString('en-US')} rows`,
    ...define(count),
  }))
}
