import { type Dictionary, isContainer, kindOf, shapeOf, showsDraft } from '@selfsame/core/internal/kinds'
import { hasKey } from '@selfsame/core/internal/parts'
import { shared } from '@selfsame/core/internal/realm'
import { identical } from '@selfsame/equality/internal'
import { freeze } from '../frozen/freeze.ts'
import { lockRecord } from '../frozen/walk.ts'
import { construct } from '../record-types/definition.ts'
import { put } from './copy-object.ts'
import { draftBehind } from './draft.ts'
import { RecordGuard, immerableKey } from './immer.ts'
import { type Key, ObjectDraft } from './object-draft.ts'

/** The draft of something whose class may have setters. */
abstract class ClassDraft extends ObjectDraft {
  /** A constructor or a getter may make other keys differ too. */
  override allChanges(): undefined {
    return undefined
  }

  override set(target: object, key: Key, value: unknown): boolean {
    if (this.isOwn(key) || !(key in this.getPrototypeOf()!) || key === '__proto__')
      return super.set(target, key, value)
    // A setter must see the proxy as `this`, so that what it assigns is noted.
    return Reflect.set(this.getPrototypeOf()!, key, value, this.visible)
  }
}

/** The draft of a record, whose result goes through its constructor and so is validated. */
export class RecordDraft extends ClassDraft {
  readonly #guard = new RecordGuard()

  override get(target: object, key: Key): unknown {
    if (key === immerableKey) return this.#guard.offer()
    this.#guard.noteRead(key)
    return super.get(target, key)
  }

  override isExtensible(): boolean {
    this.#guard.withdraw()
    return super.isExtensible()
  }

  override ownKeys(): Key[] {
    this.#guard.checkListing()
    return super.ownKeys()
  }

  protected override complete(fields: Dictionary): object {
    const { base } = this
    let record: Dictionary
    try {
      record = lockRecord(construct(base, fields, base)) as Dictionary
    } catch (error) {
      // A recipe may pass through a state that is invalid. A snapshot then shows the fields, but as no record.
      if (this.session.preview) return freeze(fields)
      throw error
    }
    // Parsing may have turned an edit back into what was there.
    const isUnchanged = (name: string): boolean =>
      Object.is(record[name], base[name]) ||
      (record[name] !== fields[name] && identical(base[name], record[name]))
    return shapeOf(base).fields.every(isUnchanged) ? base : record
  }
}

/** Whether an instance's class has asked, with immer's `immerable`, to be copied when it is edited. */
export function isImmerable(instance: Dictionary): boolean {
  const type = instance.constructor as unknown as Dictionary | undefined
  if (instance[immerableKey] !== true && type?.[immerableKey] !== true) return false

  const isBuiltIn = Array.isArray(instance) || instance instanceof Map || instance instanceof Set
  return !isBuiltIn && !isContainer(kindOf(instance)) && !shared.identities?.has(instance)
}

function copyOfInstance(instance: Dictionary): Dictionary {
  const copy = Object.create(Object.getPrototypeOf(instance) as object) as Dictionary
  for (const key of Reflect.ownKeys(instance)) {
    const enumerable = hasKey(instance, key)
    Object.defineProperty(copy, key, { value: instance[key], enumerable, writable: true, configurable: true })
  }
  return copy
}

/** An `immerable` instance, or if a recipe has built it from drafts, a copy that holds their values. */
export function withoutDrafts(instance: Dictionary): Dictionary {
  const keys = Object.keys(instance).filter((key) => showsDraft(instance[key]))
  if (!keys.length) return instance
  const copy = copyOfInstance(instance)
  for (const key of keys) copy[key] = freeze(instance[key])
  return copy
}

/** The draft of an `immerable` instance. `freeze` leaves its parts writable, so frozen copies of them are drafted. */
export class InstanceDraft extends ClassDraft {
  readonly #frozenParts = new Map<Key, unknown>()

  protected override oldAt(key: Key): unknown {
    if (!this.#frozenParts.has(key)) this.#frozenParts.set(key, freeze(this.base[key]))
    return this.#frozenParts.get(key)
  }

  protected override copyOfBase(): Dictionary {
    return copyOfInstance(this.base)
  }

  protected override assign(copy: Dictionary, key: Key, value: unknown): void {
    const wasOnlyRead = Object.hasOwn(copy, key) && Object.is(value, this.oldAt(key))
    if (!wasOnlyRead) put(copy, key, value)
  }

  protected override complete(copy: Dictionary): object {
    return copy
  }
}

/** What a map or set is asked for. An instance goes by reference, so its draft stands for the instance itself. */
export function keyFor(value: unknown): unknown {
  const draft = typeof value === 'object' && value !== null ? draftBehind(value) : undefined
  return draft instanceof InstanceDraft ? draft.base : value
}
