import { parse, stringify } from '@selfsame/codec'
import { ValueError } from '@selfsame/core'
import { describe, invalidArgument, isThenable } from '@selfsame/core/internal/checks'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { PersistOptions } from './types.ts'

// The codec's text stands between a first line, which gives the versions, and a last one, which shows that nothing
// was cut off. The whole is not JSON on purpose: some storages parse whatever is, and do not give the text back.

const FORMAT = 1
const FORMAT_NUMBER = /^\s*selfsame-state (\d+)/
const WHOLE_HEAD = /^\s*selfsame-state 1 version (\d+)\r?\n/
const END = '\nend'

/** Turns a state into the text that is stored, and back. */
export class Format {
  readonly #options: PersistOptions
  readonly #codec: NonNullable<PersistOptions['codec']>
  readonly #version: number
  readonly #subject: string

  constructor(options: PersistOptions) {
    this.#options = options
    this.#codec = options.codec ?? { parse, stringify }
    this.#version = options.version ?? 0
    this.#subject = `The state stored under ${describe(options.key)}`
  }

  write(state: unknown): string {
    const body = this.#codec.stringify(state)
    if (typeof body !== 'string')
      throw invalidArgument("The result of the codec's stringify", 'a string', body)
    return `selfsame-state ${FORMAT} version ${this.#version}\n${body}${END}`
  }

  /** The state in a stored text, migrated and checked. Throws if there is no such state to be had. */
  read(text: unknown): { state: unknown; isMigrated: boolean } {
    const { version, body } = this.#open(text)
    const isMigrated = version < this.#version
    let state = this.#codec.parse(body)
    if (isMigrated) state = this.#migrate(state, version)
    return { state: this.#check(state), isMigrated }
  }

  #open(stored: unknown): { version: number; body: string } {
    const text = typeof stored === 'string' ? stored.trimEnd() : ''
    const format = Number(FORMAT_NUMBER.exec(text)?.[1])
    if (format > FORMAT) throw this.#newer(`is in format ${format}, and this release reads format ${FORMAT}`)
    const head = WHOLE_HEAD.exec(text)
    const version = Number(head?.[1])
    if (version > this.#version)
      throw this.#newer(`has version ${version}, and this program has ${this.#version}`)
    if (!head || !text.endsWith(END)) {
      throw this.#refused('invalid-text', 'is cut short, damaged, or was not written by persist()')
    }
    // An editor that changed the first line ending changed the last one too.
    const end = head[0].endsWith('\r\n') ? '\r' + END : END
    return { version, body: text.slice(head[0].length, -end.length) }
  }

  #migrate(state: unknown, version: number): unknown {
    const { migrate } = this.#options
    if (migrate) return this.#checkResult('migrate', state, migrate(state, version))
    throw this.#refused(
      'invalid-argument',
      `has version ${version}, and there is no migrate to bring it to ${this.#version}`,
    )
  }

  #check(state: unknown): unknown {
    const { parse: check } = this.#options
    if (!check) return state
    // Some libraries' schemas are functions too, so this test comes first.
    if (!('~standard' in check)) return this.#checkResult('parse', state, check(state))
    const answer = this.#checkResult('parse', state, check['~standard'].validate(state))
    const result = answer as StandardSchemaV1.Result<unknown>
    if (!result.issues) return result.value
    const [{ message, path = [] }] = result.issues
    throw new ValueError('invalid-field', `${this.#subject} does not fit its schema`, {
      path: path.map((step) => (typeof step === 'object' ? step.key : step)),
      advice: message,
      cause: result.issues,
    })
  }

  /** A forgotten `return`, or a promise, would otherwise become the state, and be saved over the real one. */
  #checkResult(name: string, given: unknown, result: unknown): unknown {
    if (isThenable(result)) {
      // Nobody waits for it, so its failure must not surface as an unhandled rejection.
      result.then(undefined, () => {})
      throw this.#refused('invalid-argument', `was not loaded, since ${name} must be synchronous`)
    }
    if (result === undefined && given !== undefined) {
      throw this.#refused('invalid-argument', `was not loaded, since ${name} returned nothing`)
    }
    return result
  }

  #refused(code: 'invalid-text' | 'invalid-argument', problem: string): ValueError {
    return new ValueError(code, `${this.#subject} ${problem}`, {
      advice: `It stays there until the next save, which first copies it to ${describe(backupKey(this.#options.key, 1))} or the next free key.`,
    })
  }

  #newer(problem: string): ValueError {
    return new ValueError('newer-format', `${this.#subject} ${problem}`, {
      advice: 'Nothing will be saved over it. Load the newer program.',
    })
  }
}

/** Whether an error says that a later program wrote the text. The codec's own may come from another copy of Selfsame. */
export function isNewer(error: unknown): boolean {
  return (error as Partial<ValueError> | undefined)?.code === 'newer-format'
}

/** The key of a text that could not be loaded. `number` counts from 1. */
export function backupKey(key: string, number: number): string {
  return number === 1 ? `${key}.backup` : `${key}.backup.${number}`
}

/** The key of the last text that lost a part to a write made while it was loading. */
export function replacedKey(key: string): string {
  return `${key}.replaced`
}
