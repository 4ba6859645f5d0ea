import { ValueError } from '@selfsame/core'
import { checkDepth, describe } from '@selfsame/core/internal/checks'
import { equals } from '@selfsame/equality'
import { type Frozen, freeze } from '@selfsame/records'
import { MISSING } from '../containers.ts'
import { type Operation, failureOf, readOperations } from '../operations.ts'
import type { AnyPatch, Path } from '../types.ts'
import { type Editor, editorFor } from './editors.ts'
import { heightOf } from './height.ts'

/**
 * The frozen result of applying `patches` in order, which shares its unchanged parts with a frozen `base`. They may
 * be those of `diff`, of immer, or of RFC 6902. If one cannot be applied, it throws a `ValueError` that names the
 * operation and its path. `base` never changes, and no path reaches a prototype.
 *
 * @example
 * ```ts
 * applyPatch({ tags: ['a'] }, [{ op: 'add', path: '/tags/-', value: 'b' }]) // => { tags: ['a', 'b'] }
 * ```
 */
export function applyPatch<T>(base: T, patches: readonly AnyPatch[]): Frozen<T> {
  const operations = readOperations('applyPatch', patches)
  const document = new Document(freeze(base))
  for (const operation of operations) document.apply(operation)
  return document.finish() as Frozen<T>
}

/** A container that is being edited, in the place of its frozen value. */
class Opened {
  readonly editor: Editor
  /** The last operation that led into it, which is blamed if it cannot be rebuilt. */
  operation: Operation

  constructor(value: unknown, operation: Operation) {
    this.editor = editorFor(value)
    this.operation = operation
  }
}

class Document {
  /** A list of one item, the whole value, so that the root has a parent like any other part. */
  readonly #top: Editor
  readonly #heights = new Map<unknown, number>()
  readonly #readers = new Map<unknown, Editor>()
  /** What an error would be about. */
  #operation!: Operation
  #path: Path = []
  #isBlamed = false

  constructor(value: unknown) {
    this.#top = editorFor([value])
  }

  apply(operation: Operation): void {
    this.#operation = operation
    this.#path = operation.path
    this.#blaming(() => this.#perform(operation))
  }

  finish(): unknown {
    return this.#blaming(() => this.#close(this.#top.get(0)))
  }

  #blaming<Result>(action: () => Result): Result {
    try {
      return action()
    } catch (error) {
      throw failureOf('applyPatch', this.#operation, this.#path, error)
    }
  }

  #perform(operation: Operation): void {
    const { op, path, from, value } = operation
    if (op === 'add') this.#add(path, this.#fitted(freeze(value), path))
    else if (op === 'replace') this.#replace(path, this.#fitted(freeze(value), path))
    else if (op === 'remove') this.#remove(path)
    else if (op === 'copy') this.#add(path, this.#fitted(this.#read(from), path))
    else if (op === 'move') this.#move(from, path)
    else {
      const found = this.#read(path)
      if (!equals(found, value)) {
        throw new ValueError('invalid-argument', `expected ${describe(value)}, but found ${describe(found)}`)
      }
    }
  }

  #add(path: Path, part: unknown): void {
    if (!path.length) return this.#top.set(0, part, this.#operation)
    const parent = this.#parentOf(path)
    parent.add(path.at(-1), parent.kind === 'set' ? this.#close(part) : part, this.#operation)
  }

  #replace(path: Path, value: unknown): void {
    const parent = this.#parentOf(path)
    const key = lastKeyOf(path)
    if (parent.kind === 'array' && key === 'length') return shorten(parent, value)
    partOf(parent, key)
    if (parent.kind !== 'set') return parent.set(key, value, this.#operation)
    parent.remove(key)
    parent.add(key, value, this.#operation)
  }

  #remove(path: Path): unknown {
    if (!path.length) throw new ValueError('invalid-argument', 'the whole value cannot be removed')
    const parent = this.#parentOf(path)
    // immer gives a set's member as the value, with a position for a key.
    const { op, hasValue, value } = this.#operation
    const key = parent.kind === 'set' && op === 'remove' && hasValue ? value : path.at(-1)
    const part = partOf(parent, key)
    parent.remove(key)
    return part
  }

  #move(from: Path, path: Path): void {
    const isInside = from.length <= path.length && from.every((key, depth) => equals(key, path[depth]))
    if (isInside && from.length === path.length) return void this.#read(from)
    if (isInside) throw new ValueError('invalid-argument', 'a part cannot be moved into itself')
    const part = this.#remove(from)
    this.#add(path, path.length > from.length ? this.#fitted(this.#close(part), path) : part)
  }

  /** The frozen value at `path`. */
  #read(path: Path): unknown {
    this.#path = path
    let part = this.#top.get(0)
    for (const key of path) part = partOf(part instanceof Opened ? part.editor : this.#readerOf(part), key)
    return this.#close(part)
  }

  /** An editor that is only read, so that what a test or a copy passes through keeps its reference. */
  #readerOf(value: unknown): Editor {
    if (!this.#readers.has(value)) this.#readers.set(value, editorFor(value))
    return this.#readers.get(value)!
  }

  /** `value`, if it is not too deep to be put at `path`. */
  #fitted(value: unknown, path: Path): unknown {
    this.#path = path
    heightOf(value, path.length, this.#heights)
    return value
  }

  /** The editor of what holds the last key of `path`. Each container on the way is opened. */
  #parentOf(path: Path): Editor {
    this.#path = path
    checkDepth(path.length)
    let parent = this.#top
    for (let depth = 0; depth < path.length; depth++) {
      if (parent.kind === 'set') throw new ValueError('missing-key', "a set's member cannot be edited")
      const key = depth ? path[depth - 1] : 0
      const part = partOf(parent, key)
      const opened = part instanceof Opened ? part : new Opened(part, this.#operation)
      opened.operation = this.#operation
      parent.set(key, opened, this.#operation)
      parent = opened.editor
    }
    return parent
  }

  readonly #close = (part: unknown): unknown => {
    if (!(part instanceof Opened)) return part
    try {
      return part.editor.finish(this.#close)
    } catch (error) {
      if (!this.#isBlamed) {
        this.#operation = part.operation
        this.#path = part.operation.path
      }
      this.#isBlamed = true
      throw error
    }
  }
}

function lastKeyOf(path: Path): unknown {
  return path.length ? path.at(-1) : 0
}

function partOf(parent: Editor, key: unknown): unknown {
  const part = parent.get(key)
  if (part === MISSING) throw new ValueError('missing-key', `there is nothing under ${describe(key)}`)
  return part
}

/** immer before version 10 removes a list's last items by replacing its length. */
function shorten(list: Editor, length: unknown): void {
  if (typeof length !== 'number' || (length !== 0 && list.get(length - 1) === MISSING)) {
    throw new ValueError('invalid-argument', `the list cannot be cut to a length of ${describe(length)}`)
  }
  while (list.get(length) !== MISSING) list.remove(length)
}
