import { ValueError } from '@selfsame/core'
import {
  checkFunction,
  checkObject,
  classNameOf,
  describe,
  invalidArgument,
  within,
} from '@selfsame/core/internal/checks'
import {
  type Dictionary,
  type RecordShape,
  hasOwnState,
  kindOf,
  shapeOf,
} from '@selfsame/core/internal/kinds'

/** One entry of `createCodec`'s `types`, checked. */
export interface NamedType {
  readonly name: string
  readonly type: new (fields: object) => object
  /** Absent for a value type. */
  readonly shape: RecordShape | undefined
  readonly revive: ((stored: unknown) => unknown) | undefined
}

/** The classes a codec knows. A name stands for exactly one class, as equality needs. */
export class NamedTypes {
  readonly #byName = new Map<string, NamedType>()
  readonly #byPrototype = new Map<unknown, NamedType>()

  constructor(types: unknown) {
    const isList = Array.isArray(types)
    if (!isList && kindOf(types) !== 'object') {
      throw invalidArgument("createCodec's types", 'an array, or an object keyed by name', types)
    }
    for (const [key, entry] of isList ? types.entries() : Object.entries(types as Dictionary)) {
      try {
        this.#add(namedTypeFrom(entry, typeof key === 'string' ? key : undefined))
      } catch (error) {
        throw within(within(error, key), 'types')
      }
    }
  }

  #add(named: NamedType): void {
    const { name, type } = named
    if (this.#byName.has(name)) {
      throw new ValueError('invalid-argument', `Two types are named ${describe(name)}`, {
        advice: 'List each class once, or rename one with { name, type }.',
      })
    }
    const earlier = this.#byPrototype.get(type.prototype)
    if (earlier) {
      const names = `${describe(earlier.name)} and ${describe(name)}`
      throw new ValueError('invalid-argument', `One class is named both ${names}`, { advice: 'Keep one.' })
    }
    this.#byName.set(name, named)
    this.#byPrototype.set(type.prototype, named)
  }

  nameOf(instance: object): string {
    const named = this.#byPrototype.get(Object.getPrototypeOf(instance))
    if (named) return named.name
    const reason = hasOwnState(instance) ? ', and this instance has state of its own' : ''
    throw new ValueError(
      'not-portable',
      `This codec has no name for the class ${classNameOf(instance)}${reason}`,
      {
        advice: 'Add that very class to createCodec({ types }).',
      },
    )
  }

  find(name: string, isRecord: boolean): NamedType {
    const named = this.#byName.get(name)
    if (named && !!named.shape === isRecord) return named
    const sort = isRecord ? 'record' : 'value'
    throw new ValueError('unknown-type', `This codec has no ${sort} type named ${describe(name)}`, {
      advice: 'Add it to createCodec({ types }).',
    })
  }
}

function namedTypeFrom(entry: unknown, key: string | undefined): NamedType {
  checkObject('A type', entry)
  const given = (typeof entry === 'function' ? { type: entry } : entry) as Dictionary
  const type = given.type as NamedType['type']
  if (typeof type !== 'function' || !type.prototype) throw invalidArgument('A type', 'a class', type)
  const shape: RecordShape | undefined = shapeOf(type.prototype as object)
  const name = given.name ?? key ?? shape?.name
  const { revive } = given
  if (!shape && (name === undefined || revive === undefined)) {
    // A class's own name is no default, because minifiers change it.
    throw new ValueError('invalid-argument', `${type.name} is not a record, so it needs a name and revive`, {
      advice: 'Give it as { name, type, revive: (key) => instance }.',
    })
  }
  if (typeof name !== 'string' || !name) throw invalidArgument("A type's name", 'a non-empty string', name)
  if (revive !== undefined) checkFunction(`${name}'s revive`, revive)
  return { name, type, shape, revive: (revive as NamedType['revive'])?.bind(entry) }
}
