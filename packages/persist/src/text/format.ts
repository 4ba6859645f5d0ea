import { parse, stringify } from '@selfsame/codec'
import { ValueError } from '@selfsame/core'
import { describe, invalidArgument, isThenable } from '@selfsame/core/internal/checks'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Source } from '../sources/source.ts'
import type { PersistStoreOptions } from '../types.ts'
import type { Stamped } from '../writers/clock.ts'
import { type Body, type Envelope, FORMAT, damageOf, numbersOf, seal } from './envelope.ts'
import { isMisdecoded, withFewerEscapes } from './escapes.ts'
import { backupKey } from './keys.ts'
import { deletedPaths, isPlain, keeperOfUnknown, notAmong, withNewKeys } from './new-keys.ts'

/** What one call of `persist` makes of stored text: it decodes, migrates, completes and checks it. */
export class Format {
  readonly source: Source
  readonly version: number
  /** Whether a text has held a key that `pick` or `omit` leaves out. */
  hasFoundOmitted = false
  readonly #options: PersistStoreOptions
  readonly #codec: NonNullable<PersistStoreOptions['codec']>
  readonly #subject: string
  #keepUnknown: ((state: unknown) => unknown) | undefined

  constructor(source: Source, options: PersistStoreOptions) {
    this.source = source
    this.version = options.version ?? 0
    this.#options = options
    this.#codec = options.codec ?? { parse, stringify }
    this.#subject = `The state stored under ${describe(options.key)}`
  }

  get canAdopt(): boolean {
    return !!this.#options.adopt
  }

  encode(value: unknown): string {
    const text = this.#codec.stringify(value)
    if (typeof text === 'string') return withFewerEscapes(text)
    throw invalidArgument("The result of the codec's stringify", 'a string', text)
  }

  decode(text: string): unknown {
    if (isMisdecoded(text))
      throw this.refused('invalid-text', 'was saved in one encoding and read in another')
    return this.#codec.parse(text)
  }

  /** The text to store for a state, whose body is made already. */
  write(state: unknown, { body, isSplit }: Body, { origin, clock }: Stamped): string {
    const deleted = deletedPaths(this.source.initial(), state)
    return seal({ version: this.version, origin, clock, deleted, body, isSplit })
  }

  /** The state in a text of ours. Throws if there is none to be had. */
  read(envelope: Envelope, decode: (body: Body) => unknown): unknown {
    const { version, deleted } = envelope
    this.#checkVersion(version)
    let state = decode(envelope)
    if (version < this.version) state = this.#migrate(state, version)
    if (deleted) state = withNewKeys(state, this.source.initial(), notAmong(deleted))
    const loaded = this.#check(state)
    // What `omit` names is known, and is never stored.
    const stored = this.#options.omit ? this.source.select(state) : state
    this.#keepUnknown = keeperOfUnknown(stored, loaded, this.source.complete(this.source.initial()))
    return loaded
  }

  /** A state to store, with the keys of a later release that `pick` or `parse` dropped from the text last read. */
  withUnknown(state: unknown): unknown {
    return this.#keepUnknown ? this.#keepUnknown(state) : state
  }

  /** For a text that was there from the start. Its unknown keys are rather those of an earlier release. */
  forgetUnknown(): void {
    this.#keepUnknown = undefined
  }

  /** The state in what is stored in place of a whole text of ours, if `adopt` gives one. Otherwise throws. */
  adopt(stored: unknown): unknown {
    const { format, version } = numbersOf(stored)
    if (format > FORMAT)
      throw this.#newer(`is in format ${format}, and this release reads up to format ${FORMAT}`)
    this.#checkVersion(version)
    const { adopt } = this.#options
    const damage = damageOf(stored)
    if (damage) throw this.refused('invalid-text', damage)
    if (!adopt)
      throw this.refused('invalid-text', 'was not written by persist(), and there is no adopt to read it')
    // Some storages parse whatever is JSON.
    const text = typeof stored === 'string' ? stored : JSON.stringify(stored)
    const state = this.#checkResult('adopt', text, adopt(text))
    // Other libraries lay what they stored over the initial state, key by key.
    return this.#check(withNewKeys(state, this.source.initial(), (path) => path.length === 1))
  }

  refused(code: 'invalid-text' | 'invalid-argument', problem: string): ValueError {
    return new ValueError(code, `${this.#subject} ${problem}`, {
      advice: `It stays there until the next save, which first copies it to ${describe(backupKey(this.#options.key, 1))} or the next free key.`,
    })
  }

  #checkVersion(version: number): void {
    if (version > this.version)
      throw this.#newer(`has version ${version}, and this program has ${this.version}`)
  }

  #migrate(state: unknown, version: number): unknown {
    const { migrate } = this.#options
    if (migrate) return this.#checkResult('migrate', state, migrate(state, version))
    throw this.refused(
      'invalid-argument',
      `has version ${version}, and there is no migrate to bring it to ${this.version}`,
    )
  }

  #check(stored: unknown): unknown {
    this.hasFoundOmitted ||= isPlain(stored) && !this.source.isSame(stored, this.source.select(stored))
    const state = this.source.complete(stored)
    const { parse: check } = this.#options
    if (!check) return this.source.select(state)
    // Some libraries' schemas are functions too, so this test comes first.
    if (!('~standard' in check)) return this.source.select(this.#checkResult('parse', state, check(state)))
    const answer = this.#checkResult('parse', state, check['~standard'].validate(state))
    const result = answer as StandardSchemaV1.Result<unknown>
    if (!result.issues) return this.source.select(result.value)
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
      throw this.refused('invalid-argument', `was not loaded, since ${name} must be synchronous`)
    }
    if (result === undefined && given !== undefined) {
      throw this.refused('invalid-argument', `was not loaded, since ${name} returned nothing`)
    }
    return result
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
