import { type ContainerKind, type Dictionary, copyKindOf, isContainer } from '@selfsame/core/internal/kinds'
import { partsOf } from '@selfsame/core/internal/parts'
import type { Store } from '@selfsame/selectors'
import { dependOn } from '@selfsame/selectors/internal'
import { type ShallowRef, shallowRef } from 'vue'

/** What ties a tree of parts to its store. */
export interface Binding {
  readonly store: Store<unknown>
  /** Makes Vue's current reader depend on the store. */
  track(): void
}

/** The one key of a root, under which it holds the state. So a state that is a primitive needs no case of its own. */
export const STATE = 'state'

/** The part that each handle stands for. */
export const partsByHandle: WeakMap<object, Part> = new WeakMap()

/**
 * One container of the state, followed from each frozen version to the next. Once it has been removed from the
 * state it is loose: it keeps its value, and takes edits of its own, until it is put back.
 */
export class Part {
  readonly kind: ContainerKind
  /** The parts that have been read from this one: by position in a list or set, and by interned key in a map. */
  children: Map<unknown, Part> = new Map()
  parent: Part | undefined
  key: unknown
  /** Only a root has this. */
  binding: Binding | undefined
  /** For the top of a loose tree: the root that it may return to. */
  formerRoot: Part | undefined
  handle: object | undefined
  /** The user's own object that this part was copied from. */
  original: object | undefined
  /** Where this part was last put while it still had its place. That is where it goes if it loses the place. */
  copy: Part | undefined
  /** What Vue's readers of the whole part depend on, and those of one field. */
  readonly #changes = shallowRef()
  readonly #fields = new Map<PropertyKey, ShallowRef<unknown>>()
  #value: object
  #items: readonly unknown[] | undefined

  constructor(value: object, kind: ContainerKind) {
    this.#value = value
    this.kind = kind
  }

  static rootOf(binding: Binding): Part {
    const root = new Part({}, 'object')
    root.binding = binding
    return root
  }

  /** A loose part for a frozen value, if that is a container. */
  static of(value: unknown): Part | undefined {
    const kind = copyKindOf(value)
    return isContainer(kind) ? new Part(value as object, kind) : undefined
  }

  get value(): object {
    return this.#value
  }

  set value(next: object) {
    this.#value = next
    this.#items = undefined
  }

  /** A list's items, or a set's members. */
  get items(): readonly unknown[] {
    this.#items ??= partsOf(this.#value, this.kind)
    return this.#items
  }

  get top(): Part {
    return this.parent ? this.parent.top : this
  }

  get root(): Part | undefined {
    const { top } = this
    return top.binding ? top : top.formerRoot
  }

  get isLoose(): boolean {
    return !this.top.binding
  }

  valueAt(key: unknown): unknown {
    if (this.kind === 'set') return this.items[key as number]
    if (this.kind === 'map') return (this.#value as ReadonlyMap<unknown, unknown>).get(key)
    const isInherited = this.kind !== 'record' && !Object.hasOwn(this.#value, key as PropertyKey)
    return isInherited ? undefined : (this.#value as Dictionary)[key as PropertyKey]
  }

  childAt(key: unknown): Part | undefined {
    const known = this.children.get(key)
    if (known) return known
    const child = Part.of(this.valueAt(key))
    child?.moveTo(this, key)
    return child
  }

  /** Makes Vue's current reader depend on one field, or on all that the part itself shows. */
  track(field?: PropertyKey): void {
    if (field === undefined) return dependOn(this.#changes)
    if (!this.#fields.has(field)) this.#fields.set(field, shallowRef(this.#shownAt(field)))
    dependOn(this.#fields.get(field)!)
  }

  /** Tells the readers of the whole part, and those of each field that has changed. */
  notify(): void {
    for (const [field, shown] of this.#fields) shown.value = this.#shownAt(field)
    this.#changes.value = {}
  }

  #shownAt(field: PropertyKey): unknown {
    const isRetired = this.handle && partsByHandle.get(this.handle) !== this
    return isRetired ? this : (this.childAt(field) ?? this.valueAt(field))
  }

  moveTo(parent: Part, key: unknown): void {
    this.leave()
    parent.children.get(key)?.leave()
    parent.children.set(key, this)
    this.parent = parent
    this.key = key
  }

  leave(): void {
    this.parent?.children.delete(this.key)
    this.parent = undefined
  }
}
