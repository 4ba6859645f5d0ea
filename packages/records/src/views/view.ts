import { ValueError, byIdentity } from '@selfsame/core'
import {
  type Kind,
  copyKindOf,
  isBinary,
  isImmutableAtom,
  kindOf,
  tagOf,
} from '@selfsame/core/internal/kinds'
import { shared, targetOf } from '@selfsame/core/internal/realm'
import { copyAtom, copyContent } from '../frozen/copy-atom.ts'
import { shellFor } from './proxy-target.ts'
import type { ReadonlyView } from '../types/frozen.ts'

const views = new WeakMap<object, object>()

/**
 * A live, deep, read-only view. The owner's edits show through it, and every write to it throws.
 *
 * @example
 * ```ts
 * const cart = { items: ['tea'] }
 * const view = readonlyView(cart)
 * cart.items.push('milk')
 * view.items.length // => 2
 * ```
 */
export function readonlyView<T>(target: T): ReadonlyView<T> {
  return viewOf(target) as ReadonlyView<T>
}

function viewOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || targetOf(value) !== value) return value
  let view = views.get(value)
  if (view) return view
  const kind = kindOf(value)
  if (value instanceof Promise || (kind === 'atom' && isImmutableAtom(tagOf(value)))) return value
  view = new Proxy(
    shellFor(value, () => value),
    new ViewHandler(value, kind),
  )
  views.set(value, view)
  shared.viewed ??= new WeakMap()
  shared.viewed.set(view, value)
  return shared.identities?.has(value) ? byIdentity(view) : view
}

function refuse(action: string, key?: PropertyKey): never {
  throw new ValueError('read-only', `Cannot ${action} through a read-only view`, {
    path: key === undefined ? [] : [key],
    advice: 'Ask its owner to make the change, or edit a copy made by thaw().',
  })
}

type Method = (this: unknown, ...args: unknown[]) => unknown

class ViewHandler implements ProxyHandler<object> {
  readonly #target: object
  readonly #kind: Kind

  constructor(target: object, kind: Kind) {
    this.#target = target
    this.#kind = kind
  }

  get(_: object, key: string | symbol): unknown {
    // A proxy has no built-in type of its own, so a view of a date has to name it.
    if (key === Symbol.toStringTag && this.#kind === 'atom') return tagOf(this.#target)
    // Getters run on the target, since built-in ones and those that read private fields refuse a proxy.
    const value: unknown = Reflect.get(this.#target, key)
    if (typeof value !== 'function') return viewOf(value)
    // A collection's own functions can be its methods, as valtio's are.
    const isCollection = this.#kind === 'map' || this.#kind === 'set'
    if (key === 'constructor' || (!isCollection && Object.hasOwn(this.#target, key))) return value
    return methodFor(this.#target, this.#kind, key, value as Method)
  }

  getOwnPropertyDescriptor(_: object, key: string | symbol): PropertyDescriptor | undefined {
    const own = Reflect.getOwnPropertyDescriptor(this.#target, key)
    // An array's length must be described as the shell's is. An accessor is shown as data, to hide its setter.
    const isLength = key === 'length' && Array.isArray(this.#target)
    return (
      own && {
        value: this.get(_, key),
        enumerable: !!own.enumerable,
        writable: isLength,
        configurable: !isLength,
      }
    )
  }

  has(_: object, key: string | symbol): boolean {
    return key in this.#target
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(this.#target)
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.#target)
  }

  set(_: object, key: string | symbol): never {
    refuse('assign', key)
  }

  defineProperty(_: object, key: string | symbol): never {
    refuse('define a property', key)
  }

  deleteProperty(_: object, key: string | symbol): never {
    refuse('delete', key)
  }

  setPrototypeOf(): never {
    refuse('set the prototype')
  }

  preventExtensions(): never {
    refuse('freeze or seal')
  }
}

const SEARCHES = /^(includes|indexOf|lastIndexOf)$/
const COLLECTION_READS =
  /^(get|has|at|indexOf|with|without|union|intersection|(symmetricD|d)ifference|is(Subset|Superset)Of|isDisjointFrom)$/
const ITERATIONS = /^(keys|values|entries|range|Symbol\(Symbol\.iterator\))$/
const ATOM_WRITES =
  /^(set|write|swap|transfer|fill$|sort$|reverse$|copyWithin$|append$|delete$|compile$|resize$|grow$)/
const ATOM_READS = /^(get|read|at$)/

/**
 * A method as the view offers it. By default it runs with the view as `this`, so that whatever it writes is
 * refused. Built-ins that keep their state out of a proxy's reach need more.
 */
function methodFor(target: object, kind: Kind, key: string | symbol, method: Method): Method {
  const name = String(key)
  if (kind === 'array' && SEARCHES.test(name))
    return (item, ...rest) => method.call(target, targetOf(item), ...rest)
  const isCollection = kind === 'map' || kind === 'set'
  if (!isCollection && kind !== 'atom') return method

  if (name === 'forEach') {
    return (callback, thisArg) =>
      method.call(target, (value: unknown, place: unknown) =>
        (callback as Method).call(thisArg, viewOf(value), viewOf(place), viewOf(target)),
      )
  }
  if (isCollection) {
    if (ITERATIONS.test(name)) {
      const yieldsPairs =
        name === 'entries' || name === 'range' || (kind === 'map' && key === Symbol.iterator)
      return (...args) => viewEach(method.apply(target, args) as Iterable<unknown>, yieldsPairs)
    }
    if (COLLECTION_READS.test(name)) return (...args) => viewOf(method.apply(target, args.map(targetOf)))
    return /^(set|add|delete|clear|getOrInsert(Computed)?)$/.test(name)
      ? () => refuse(`call ${name}()`)
      : method
  }
  // `new Date(view)` takes the view's text, and a date's usual text leaves out its milliseconds.
  if (key === Symbol.toPrimitive && tagOf(target) === 'Date') {
    return (hint) => (hint === 'default' ? String((target as Date).toJSON()) : method.call(target, hint))
  }
  if (ATOM_WRITES.test(name)) return () => refuse(`call ${name}()`)
  // Other methods run on a copy, since they may hand out the target's memory or move a RegExp's lastIndex.
  return (...args) => method.apply(ATOM_READS.test(name) ? target : scratchCopy(target), args.map(readable))
}

/** A copy that nobody else sees. Private fields cannot be copied, so a method that needs one fails on it. */
function scratchCopy(atom: object): object {
  return copyKindOf(atom) === 'atom' ? copyAtom(atom) : copyContent(atom)
}

/** An argument for a built-in method, which may write to it, and cannot read binary data through a proxy. */
function readable(argument: unknown): unknown {
  const target = shared.viewed?.get(argument as object)
  return target && kindOf(target) === 'atom' && isBinary(tagOf(target)) ? copyContent(target) : argument
}

function* viewEach(items: Iterable<unknown>, arePairs: boolean): Generator<unknown> {
  for (const item of items) yield arePairs ? (item as unknown[]).map(viewOf) : viewOf(item)
}
