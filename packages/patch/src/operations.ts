import { ValueError } from '@selfsame/core'
import { describe, invalidArgument, within } from '@selfsame/core/internal/checks'
import type { Dictionary } from '@selfsame/core/internal/kinds'
import { labelOf, readPath } from './paths.ts'
import type { Path } from './types.ts'

const NAMES = ['add', 'remove', 'replace', 'move', 'copy', 'test'] as const

/** An operation that is known to be well formed. */
export interface Operation {
  /** Its position among the patches, and the object that it was read from. */
  readonly index: number
  readonly given: object
  readonly op: (typeof NAMES)[number]
  readonly path: Path
  /** Empty, unless it is a move or a copy. */
  readonly from: Path
  readonly hasValue: boolean
  readonly value: unknown
}

/** Checks the form of each patch, which may have come from anywhere. `caller` is named in errors. */
export function readOperations(caller: string, patches: unknown): Operation[] {
  if (!Array.isArray(patches)) throw invalidArgument(`${caller}'s patches`, 'an array', patches)
  return Array.from(patches, (given: unknown, index) => {
    try {
      return readOperation(given, index)
    } catch (error) {
      throw retold(error, `${caller} cannot read operation ${index}`, [])
    }
  })
}

function readOperation(given: unknown, index: number): Operation {
  if (typeof given !== 'object' || !given)
    throw new ValueError('invalid-argument', `it is ${describe(given)}`)
  const { op: name, path, from, value } = given as Dictionary
  const op = NAMES.find((known) => known === name)
  if (!op) {
    throw new ValueError('invalid-argument', `its op is ${describe(name)}`, {
      advice: `The operations are: ${NAMES.join(', ')}.`,
    })
  }
  const hasValue = 'value' in given
  const hasSource = op === 'move' || op === 'copy'
  const keys = readPath(path, 'path')
  if (!hasValue && !hasSource && op !== 'remove') {
    throw new ValueError('invalid-argument', `its op is "${op}", but it has no value`, {
      path: Array.from(keys, labelOf),
    })
  }
  return { index, given, op, path: keys, from: hasSource ? readPath(from, 'from') : [], hasValue, value }
}

/** `error`, told as the failure of an operation at `path`. */
export function failureOf(caller: string, operation: Operation, path: Path, error: unknown): ValueError {
  return retold(error, `${caller} failed in operation ${operation.index} (${operation.op})`, path)
}

function retold(thrown: unknown, subject: string, path: Path): ValueError {
  const cause = within(thrown, undefined)
  const isOurs = cause instanceof Error && cause.name === 'ValueError'
  const reason = cause instanceof Error ? cause.message : describe(cause)
  const { code, path: inner } = isOurs ? (cause as ValueError) : { code: 'invalid-field' as const, path: [] }
  return new ValueError(code, subject, {
    path: path.length ? Array.from(path, labelOf) : inner,
    advice: reason.charAt(0).toUpperCase() + reason.slice(1),
    cause,
  })
}
