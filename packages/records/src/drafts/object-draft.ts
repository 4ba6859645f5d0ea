import { ValueError } from '@selfsame/core'
import { type Dictionary, STABLE, flagsFrom, flagsOf, partsOf, seal } from '@selfsame/core/internal'
import { share } from '@selfsame/equality'
import { identical, inheritHash } from '@selfsame/equality/internal'
import { Immer, current } from 'immer'
import { construct } from '../record-types/definition.ts'
import { type Session, checkOpen } from './session.ts'
import { type Freezing, freeze, freezePart, lockRecord } from '../frozen/freeze.ts'
import { shellFor } from '../views/proxy-target.ts'

// Our own instance, so that immer's global settings neither change nor matter. It must not freeze, because it
// would freeze the caller's objects.
let immer: Immer | undefined

type ObjectKind = 'object' | 'array' | 'record'

/**
 * The draft of a plain object, array or record. immer holds the edits, and its `current`, `original` and
 * `isDraft` work. This proxy stands in front to choose how each part is drafted, since immer would look a
 * map's keys up by reference and hand out the base's own binary data, and to note which keys were touched.
 */
export class ObjectDraft implements ProxyHandler<object> {
  readonly proxy: object
  readonly #base: Dictionary
  readonly #kind: ObjectKind
  readonly #session: Session
  #edits: Dictionary
  /** The keys that were assigned, or whose values were drafted. */
  readonly #touched = new Set<string | symbol>()
  #hasDeleted = false

  constructor(base: object, kind: ObjectKind, session: Session) {
    this.#base = base as Dictionary
    this.#kind = kind
    this.#session = session
    immer ??= new Immer({ autoFreeze: false, useStrictShallowCopy: 'class_only' })
    this.#edits = immer.createDraft(this.#base)
    this.proxy = new Proxy(
      shellFor(base, () => (session.isOver ? '[closed draft]' : current(this.#edits))),
      this,
    )
  }

  get(_: object, key: string | symbol): unknown {
    checkOpen(this.#session)
    const own = this.#held(key)
    if (!own) {
      const prototype = Object.getPrototypeOf(this.#base) as object | null
      return prototype && key in prototype ? Reflect.get(prototype, key, this.proxy) : this.#edits[key]
    }
    const draft = own.enumerable ? this.#session.draftOf(own.value) : (own.value as unknown)
    if (typeof draft === 'object' && draft !== own.value) this.set(_, key, draft)
    return draft
  }

  set(_: object, key: string | symbol, value: unknown): boolean {
    checkOpen(this.#session)
    if (key === '__proto__' && !Object.hasOwn(this.#edits, key) && Object.getPrototypeOf(this.#base)) {
      // immer would take this for a change of prototype, so it gets a new base that already has the key.
      const entries = Reflect.ownKeys(this.#edits).map((name) => [name, this.#held(name)?.value as unknown])
      this.#edits = immer!.createDraft(Object.fromEntries([...entries, [key, null]]) as Dictionary)
    }
    // A subclass's setter must see this proxy as `this`, so that what it assigns is noted.
    if (this.#kind === 'record' && !Object.hasOwn(this.#edits, key) && key in this.#base) {
      return Reflect.set(Object.getPrototypeOf(this.#base) as object, key, value, this.proxy)
    }
    if (this.#kind === 'array' && key !== 'length' && !/^(0|[1-9]\d*)$/.test(String(key))) {
      throw new ValueError('invalid-argument', 'An array has no such position', { path: [key] })
    }
    if (this.#kind === 'array' && key === 'length') this.#touchFrom(value as number)
    else this.#touched.add(key)
    // immer takes 0 and -0 for the same, and a draft for its base.
    this.#edits[key] = key === 'length' ? value : null
    this.#edits[key] = value
    return true
  }

  deleteProperty(_: object, key: string | symbol): boolean {
    checkOpen(this.#session)
    if (!this.#held(key)) return true
    this.#touched.add(key)
    this.#hasDeleted = true
    return delete this.#edits[key]
  }

  has(_: object, key: string | symbol): boolean {
    checkOpen(this.#session)
    return key in this.#edits
  }

  ownKeys(): (string | symbol)[] {
    checkOpen(this.#session)
    return Reflect.ownKeys(this.#edits)
  }

  getOwnPropertyDescriptor(_: object, key: string | symbol): PropertyDescriptor | undefined {
    checkOpen(this.#session)
    const own = this.#held(key)
    return own && { ...own, value: this.get(_, key) }
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.#base) as object | null
  }

  defineProperty(): boolean {
    return false
  }

  setPrototypeOf(): boolean {
    return false
  }

  preventExtensions(): boolean {
    return false
  }

  /** What the draft holds under `key`. Unlike a plain read, this does not make immer draft the value. */
  #held(key: string | symbol): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.#edits, key)
  }

  /** Notes the positions that a new length cuts off. */
  #touchFrom(length: number): void {
    for (let index = (this.#edits.length as number) - 1; index >= length && index >= 0; index--) {
      this.#touched.add(String(index))
    }
  }

  /** The frozen result. Only the touched keys are read, so the cost follows the edit and not the size. */
  finish(walk: Freezing): object {
    const base = this.#base
    const isArray = this.#kind === 'array'
    const results: unknown[] = []
    let hasChanged = this.#hasDeleted || (isArray && this.#edits.length !== base.length)
    for (const key of this.#touched) {
      const own = this.#held(key)
      if (!own) {
        hasChanged = true
        continue
      }
      const hadKey = Object.hasOwn(base, key)
      const result = finishPart(
        own.value,
        hadKey ? base[key] : undefined,
        isArray ? Number(key) : key,
        this.#session,
        walk,
      )
      hasChanged ||= !hadKey || !Object.is(result, base[key])
      results.push((this.#edits[key] = result))
    }
    const copy = immer!.finishDraft(this.#edits)
    if (!hasChanged || copy === base) return base
    const result = isArray ? this.#sealArray(copy as unknown as unknown[], results) : this.#sealObject(copy)
    return this.#mayBeUnchanged(result as Dictionary) && identical(base, result) ? base : result
  }

  /** A cheap test that spares most edits the full comparison. */
  #mayBeUnchanged(result: Dictionary): boolean {
    return [...this.#touched].every((key) => identical(this.#base[key], result[key]))
  }

  #sealObject(copy: Dictionary): object {
    if (this.#kind === 'record') return lockRecord(construct(this.#base, copy, this.#base))
    // immer's copy is made by spreading, which gives an object that is slow to freeze.
    return freeze(copy)
  }

  #sealArray(copy: unknown[], results: unknown[]): object {
    const base = this.#base as unknown as unknown[]
    for (let index = base.length; index < copy.length; index++) this.#touched.add(String(index))
    const positions = Array.from(this.#touched, Number)
    for (const index of positions) if (index < copy.length && !(index in copy)) copy[index] = undefined
    const flags = flagsFrom(flagsOf(base) & STABLE ? results : partsOf(copy, 'array'))
    seal(copy, flags)
    if (flags & STABLE) inheritHash(copy, base, positions)
    return copy
  }
}

/** The frozen form of what a draft holds where its base held `old`. */
export function finishPart(
  value: unknown,
  old: unknown,
  key: PropertyKey | undefined,
  session: Session,
  walk: Freezing,
): unknown {
  const result = freezePart(value, key, walk)
  // A draft has kept its unchanged parts already. Something assigned may be a fresh copy of the old value.
  return session.drafts.has(value) ? result : share(old, result)
}
