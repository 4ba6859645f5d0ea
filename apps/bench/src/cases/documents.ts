import { equals, hash } from '@selfsame/equality'
import { freeze } from '@selfsame/records'
import { hash as effectHash } from 'effect/Hash'
import fastDeepEqual from 'fast-deep-equal'
import { circularDeepEqual } from 'fast-equals'
import { hash as hashIt } from 'hash-it'
import { freeze as immerFreeze } from 'immer'
import { fromJS, isImmutable } from 'immutable'
import { hash as ohash } from 'ohash'
import { type Case, type Contender, type Suite, trial } from '../case.ts'
import { isDeeplyFrozen, sameJson } from '../data/checks.ts'
import { type Shape, edited, shapes } from '../data/documents.ts'
import { copier } from '../data/sequences.ts'

/** Makers of a document, and of one that differs from it only in its very last field. */
function documents(rows: object[]): [fresh: () => object[], different: () => object[]] {
  return [copier(rows), copier(edited(rows, rows.length - 1))]
}

export function comparing(shape: Shape, areEqual: (a: object, b: object) => boolean): Contender {
  return (context) => {
    const [fresh, different] = documents(shape(context))
    return trial({
      input: () => [fresh(), fresh()],
      run: (pair) => areEqual(pair[0], pair[1]),
      check: (answer, [first]) => answer && !areEqual(first, different()),
    })
  }
}

export function hashing(shape: Shape, hashOf: (document: object) => unknown): Contender {
  return (context) => {
    const [fresh, different] = documents(shape(context))
    const expected = hashOf(fresh())
    const other = hashOf(different())
    return trial({ input: fresh, run: hashOf, check: (answer) => answer === expected && answer !== other })
  }
}

export function freezing(
  shape: Shape,
  lock: (document: object) => unknown,
  isLocked: (answer: unknown) => boolean = isDeeplyFrozen,
): Contender {
  return (context) => {
    const rows = shape(context)
    return trial({
      input: copier(rows),
      run: lock,
      check: (answer) => isLocked(answer) && sameJson(inKeyOrder(answer), inKeyOrder(rows)),
    })
  }
}

/** Immutable.js does not keep the order of keys, so the rows' fields are compared sorted. */
function inKeyOrder(rows: unknown): unknown {
  const plain = (isImmutable(rows) ? rows.toJS() : rows) as object[]
  return plain.map((row) => Object.entries(row).sort(([a], [b]) => (a < b ? -1 : 1)))
}

const AFTER_FREEZING = 'itself, once anything is frozen'

/** From the first `freeze` on, `equals` and `hash` look for the frozen mark on every object. */
function afterFreezing(contender: Contender): Contender {
  return (context) => {
    freeze({})
    return contender(context)
  }
}

function forEachShape(work: string, define: (shape: Shape) => Omit<Case, 'name'>): Case[] {
  return Object.entries(shapes).map(([name, shape]) => ({ name: `${work}: ${name}`, ...define(shape) }))
}

export const suite: Suite = {
  title: 'Equality, hashing and freezing',
  cases: [
    ...forEachShape('equals', (shape) => ({
      contenders: {
        selfsame: comparing(shape, equals),
        'fast-equals (circular)': comparing(shape, circularDeepEqual),
        'fast-deep-equal': comparing(shape, fastDeepEqual),
        ...(shape === shapes.flights && { [AFTER_FREEZING]: afterFreezing(comparing(shape, equals)) }),
      },
    })),
    ...forEachShape('hash', (shape) => ({
      contenders: {
        selfsame: hashing(shape, hash),
        'JSON.stringify': hashing(shape, JSON.stringify),
        ohash: hashing(shape, ohash),
        'hash-it': hashing(shape, hashIt),
        'Effect Hash': hashing(shape, effectHash),
        ...(shape === shapes.flights && { [AFTER_FREEZING]: afterFreezing(hashing(shape, hash)) }),
      },
    })),
    ...forEachShape('freeze', (shape) => ({
      contenders: {
        selfsame: freezing(shape, freeze),
        'Immutable.js fromJS': freezing(shape, fromJS, isImmutable),
        'immer (in place)': freezing(shape, (document) => immerFreeze(document, true)),
      },
    })),
  ],
}
