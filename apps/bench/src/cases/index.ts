import type { Suite } from '../case.ts'
import { documentSuite } from './documents.ts'
import { memoSuite } from './memo.ts'

export const suites: readonly Suite[] = [documentSuite, memoSuite]
