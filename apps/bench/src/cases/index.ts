import type { Suite } from '../case.ts'
import { documentSuite } from './documents.ts'
import { memoSuite } from './memo.ts'
import { memorySuite } from './memory.ts'
import { recordSuite } from './records.ts'
import { registrySuite } from './registry.ts'
import { scalingSuite } from './scaling.ts'
import { selectorSuite } from './selectors.ts'
import { sharingSuite } from './sharing.ts'

export const suites: readonly Suite[] = [
  documentSuite,
  sharingSuite,
  memoSuite,
  recordSuite,
  registrySuite,
  selectorSuite,
  memorySuite,
  scalingSuite,
]
