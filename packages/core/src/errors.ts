import { MAX_DEPTH } from './limits.ts'

/** Why a `ValueError` was thrown. Later releases may add codes. */
export type ValueErrorCode =
  | 'invalid-argument'
  | 'too-deep'
  | 'too-large'
  | 'cycle'
  | 'read-only'
  | 'broken-law'
  | 'missing-field'
  | 'unknown-field'
  | 'invalid-field'
  | 'duplicate-field'
  | 'duplicate-key'
  | 'missing-key'
  | 'changed-key'
  | 'unknown-index'
  | 'failed-index'
  | 'not-portable'
  | 'invalid-text'
  | 'unknown-type'
  | 'newer-format'
  | 'unsupported'

/** What a `ValueError` says besides its problem. */
export interface ValueErrorDetails {
  /** What to do about it, as a sentence. */
  readonly advice?: string
  /** The keys that lead to the problem. */
  readonly path?: readonly PropertyKey[]
  /** The error behind this one. */
  readonly cause?: unknown
}

// Each error's parts, so that `within` can tell it again with a longer path.
const told = new WeakMap<object, [code: ValueErrorCode, problem: string, details: ValueErrorDetails]>()

/**
 * The error that every Selfsame package throws. Its message says what happened, where, and what to do.
 *
 * @example
 * ```ts
 * const error = new ValueError('cycle', 'Cannot freeze a cycle', { path: ['rows', 3] })
 * error.message // => 'Cannot freeze a cycle at .rows[3].'
 * ```
 */
export class ValueError extends TypeError {
  override readonly name = 'ValueError'
  /** The cause, for programs to test. */
  declare readonly code: ValueErrorCode
  /** The keys that lead from the value given to the part at fault. Empty if that is the value itself. */
  declare readonly path: readonly PropertyKey[]

  constructor(code: ValueErrorCode, problem: string, details: ValueErrorDetails = {}) {
    const { path = [], advice = '' } = details
    const place = path.slice(0, 24).map(formatKey).join('') + (path.length > 24 ? '…' : '')
    super(`${problem}${place && ' at ' + place}.${advice && ' ' + advice}`, details)
    this.code = code
    this.path = path
    told.set(this, [code, problem, details])
  }
}

// No regular expression, here or in `within`: they can run at the very end of the stack, where compiling one
// makes V8 abort the process.
function formatKey(key: PropertyKey): string {
  if (typeof key !== 'string') return `[${String(key)}]`
  const isWord = key && key.split('').every((letter) => letter === '_' || parseInt(letter, 36) >= 0)
  return isWord ? '.' + key : `[${JSON.stringify(key)}]`
}

function tooDeep(advice: string): ValueError {
  return new ValueError('too-deep', 'Nested too deeply', { advice })
}

/** Throws `error` again, unless it is the engine refusing a read. A stack that ran out must never pass for that. */
export function expectRefusal(error: unknown): void {
  if ((error as Error | undefined)?.name !== 'TypeError') throw error
}

/** Stops a walk that has gone past the depth limit. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw tooDeep('Keep to 1,000 levels.')
}

/**
 * The error to pass upward from the part at `key`. Walks build paths this way, as they unwind, so that
 * they spend nothing on them until something fails. A stack that ran out first, because the caller was
 * already deep or a class's own `equals` recursed, becomes `too-deep` too. Other errors pass unchanged.
 */
export function within(error: unknown, key: PropertyKey | undefined): unknown {
  if (
    error instanceof Error &&
    (error.message.includes('Maximum call stack') || error.name === 'InternalError')
  ) {
    error = tooDeep('Keep to 1,000 levels, or 250 in a worker.')
  }
  const parts = told.get(error as object)
  if (!parts || key === undefined) return error
  const [code, problem, details] = parts
  return new ValueError(code, problem, { ...details, path: [key, ...(error as ValueError).path] })
}
