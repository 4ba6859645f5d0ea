import { ValueError } from '@selfsame/core'
import { checkDepth, within } from '@selfsame/core/internal/checks'
import { checkSize } from './limits.ts'

/** An object taken apart. */
export interface Branch<Result> {
  readonly parts: readonly unknown[]
  /** What a path calls each part. Asked only after a failure. */
  readonly labels?: () => readonly PropertyKey[]
  /** Marks an instance of a value type, whose only part is its key. */
  readonly keyed?: true
  /** The object's result, from those of its parts. */
  readonly close: (results: Result[]) => Result
}

export interface Folder<Result> {
  /** The result for anything that is not an object. */
  leaf(node: unknown): Result
  /**
   * The result for a date in its usual form, and for a row: a plain object of such dates and of primitives that
   * cannot be refused. Most of a large value is these, and they take half the time without a `Branch` each.
   * Whatever gets `undefined` is opened instead. `row` gets the result for each of its parts from `resultOf`.
   */
  date?(node: object): Result | undefined
  row?(node: object, resultOf: (part: unknown) => Result): Result | undefined
  /**
   * How many dates and rows the folder has met, if it knows each when it meets it again. The walk then need not
   * keep them in a map.
   */
  readonly remembered?: number
  open(node: object): Branch<Result>
}

/** A branch that has no parts. */
export function closed<Result>(result: Result): Branch<Result> {
  return { parts: [], close: () => result }
}

interface Visit<Result> {
  readonly keyed: boolean
  readonly empty: boolean
  /** The levels of nesting below the object, as far as it has been walked. */
  height: number
  done: boolean
  result: Result | undefined
}

interface Frame<Result> {
  readonly visit: Visit<Result>
  readonly branch: Branch<Result>
  readonly results: Result[]
  readonly depth: number
}

/**
 * The walk behind writing, reading and fingerprinting: from the leaves up, with each shared object visited
 * once. It keeps its own stack, so the depth it allows is the same on every engine and for every caller.
 */
export function fold<Result>(root: unknown, folder: Folder<Result>): Result {
  const visits = new Map<object, Visit<Result>>()
  const stack: Frame<Result>[] = []

  function countDistinct(): number {
    return visits.size + (folder.remembered ?? 0)
  }

  function push(branch: Branch<Result>, parent: Frame<Result> | undefined): Visit<Result> {
    const empty = !branch.parts.length
    const visit: Visit<Result> = { keyed: !!branch.keyed, empty, height: 0, done: false, result: undefined }
    const depth = parent ? parent.depth + levelsBetween(parent.visit, visit) : 0
    checkDepth(depth)
    checkSize(branch.parts.length, 'parts in one container')
    checkSize(countDistinct(), 'distinct parts')
    stack.push({ visit, branch, results: [], depth })
    return visit
  }

  function settled(node: object, result: Result, empty: boolean): Visit<Result> {
    const visit: Visit<Result> = { keyed: false, empty, height: 0, done: true, result }
    if (folder.remembered === undefined) visits.set(node, visit)
    // As in `push`, the limit is on the parts before this one.
    checkSize(countDistinct() - 1, 'distinct parts')
    return visit
  }

  function visitQuickly(node: object): Visit<Result> | undefined {
    const row = folder.row?.(node, resultInRow)
    if (row !== undefined) return settled(node, row, false)
    const date = folder.date?.(node)
    return date === undefined ? undefined : settled(node, date, true)
  }

  function resultInRow(part: unknown): Result {
    if (typeof part !== 'object' || part === null) return folder.leaf(part)
    return (visits.get(part) ?? settled(part, folder.date!(part)!, true)).result!
  }

  try {
    push({ parts: [root], close: ([result]) => result }, undefined)
    for (;;) {
      const frame = stack[stack.length - 1]
      const { visit, branch, results } = frame
      if (results.length >= branch.parts.length) {
        stack.pop()
        visit.result = branch.close(results)
        visit.done = true
        if (!stack.length) return visit.result
        adopt(stack[stack.length - 1], visit)
        continue
      }
      const node = branch.parts[results.length]
      if (typeof node !== 'object' || node === null) {
        results.push(folder.leaf(node))
        continue
      }
      const known = visits.get(node) ?? visitQuickly(node)
      if (known) adopt(frame, known)
      else visits.set(node, push(folder.open(node), frame))
    }
  } catch (error) {
    throw stack.reduceRight((inner, frame) => within(inner, labelOf(frame)), error)
  }
}

/**
 * As in `equals`, an instance and the container that is its key count as one level. What has no parts counts
 * as none, since a bigint is an object in a text, and whatever can be written must be readable.
 */
function levelsBetween(parent: Visit<unknown>, child: Visit<unknown>): number {
  return child.empty || (parent.keyed && !child.keyed) ? 0 : 1
}

function adopt<Result>({ visit, results, depth }: Frame<Result>, child: Visit<Result>): void {
  if (!child.done) {
    throw new ValueError('cycle', 'A value that contains itself has no portable form', {
      advice: 'Refer to it by an id.',
    })
  }
  visit.height = Math.max(visit.height, child.height + levelsBetween(visit, child))
  // A shared part can lie deeper here than where it was first met.
  checkDepth(depth + visit.height)
  results.push(child.result as Result)
}

function labelOf<Result>({ branch, results }: Frame<Result>): PropertyKey | undefined {
  return branch.labels?.()[results.length]
}
