import { share } from '@selfsame/equality'
import { replaceEqualDeep } from '@tanstack/query-core'
import { type Case, type Contender, type Suite, trial } from '../case.ts'
import { sameJson } from '../data/checks.ts'
import { type Shape, edited, shapes } from '../data/documents.ts'
import { copier, parsed, times } from '../data/sequences.ts'

interface Refetch {
  /** The rows that the server sends this time. */
  change(this: void, rows: object[]): object[]
  /** How many rows of the answer are not the old objects, for a library that can or cannot follow a move. */
  newRows(this: void, count: number, followsMoves: boolean): number
}

export const refetches = {
  unchanged: { change: (rows) => rows, newRows: () => 0 },
  '3 rows changed': {
    change: (rows) => edited(rows, ...times(3, (third) => Math.floor(((third + 0.5) * rows.length) / 3))),
    newRows: () => 3,
  },
  'row inserted at the top': {
    change: (rows) => [...edited(rows.slice(-1), 0), ...rows],
    newRows: (count, followsMoves) => (followsMoves ? 1 : count + 1),
  },
} satisfies Record<string, Refetch>

export function sharing(
  shape: Shape,
  { change, newRows }: Refetch,
  merge: (previous: object[], next: object[]) => object[],
  followsMoves: boolean,
): Contender {
  return (context) => {
    const rows = shape(context)
    const expected = change(rows)
    const fresh = copier(expected)
    const previous = parsed(rows)
    const old = new Set(previous)
    const mostNew = newRows(rows.length, followsMoves)
    return trial({
      input: fresh,
      run: (next) => merge(previous, next),
      check: (answer) =>
        sameJson(answer, expected) &&
        (mostNew ? answer.filter((row) => !old.has(row)).length <= mostNew : answer === previous),
    })
  }
}

function sharingCase(shape: string, label: string, refetch: Refetch): Case {
  return {
    name: `share, ${label}: ${shape}`,
    contenders: {
      selfsame: sharing(shapes[shape], refetch, share, true),
      'TanStack replaceEqualDeep': sharing(shapes[shape], refetch, replaceEqualDeep, false),
    },
  }
}

export const suite: Suite = {
  title: 'Sharing a refetched document',
  cases: Object.entries(refetches).flatMap(([label, refetch]) =>
    ['flights', 'nested rows'].map((shape) => sharingCase(shape, label, refetch)),
  ),
}
