import type { Case, Suite } from '../case.ts'

/** Every other file in this folder exports a `suite`. */
export const suites: readonly Suite[] = Object.values(
  import.meta.glob<Suite>(['./*.{ts,tsx}', '!./index.ts'], { eager: true, import: 'suite' }),
)

export const cases: readonly Case[] = suites.flatMap((suite) => suite.cases)
