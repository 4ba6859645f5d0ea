import { ValueError } from '@selfsame/core'
import { inspectKey } from '@selfsame/core/internal/checks'
import { type Dictionary, shapeOf } from '@selfsame/core/internal/kinds'
import { type Persistence, persistenceKey } from '@selfsame/core/internal/parts'
import { collectionMethods } from './collection-methods.ts'
import { listMethods } from './list-methods.ts'
import { type Part, partsByHandle } from './part.ts'
import { plain } from './plain.ts'
import { catchUp, readPart } from './refresh.ts'
import { replacing, write } from './write.ts'

/** What a reader gets for the value under a key: its handle if it is a container, and otherwise the value. */
export function show(part: Part, key: unknown): unknown {
  const child = part.childAt(key)
  return child ? handleOf(child) : part.valueAt(key)
}

function handleOf(part: Part): object {
  if (!part.handle) {
    part.handle = new Handler(part).handle
    partsByHandle.set(part.handle, part)
  }
  return part.handle
}

class Handler implements ProxyHandler<object> {
  readonly handle: object
  #methods: Dictionary | undefined

  constructor(part: Part) {
    // The language makes a proxy report a frozen target's own values, so the target is an empty one. Node prints it.
    const target = Object.assign(part.kind === 'array' ? [] : {}, { [inspectKey]: () => plain(this.handle) })
    this.handle = new Proxy(target, this)
  }

  get #part(): Part {
    return partsByHandle.get(this.handle)!
  }

  get(_: object, key: string | symbol): unknown {
    const part = this.#part
    // By these two, Vue's `toRaw` gives the frozen value, and a `ref` or `reactive` holds the handle as it is.
    if (key === '__v_raw') return catchUp(part).value
    if (key === '__v_isShallow') return true
    // Calling a method that writes is no read: a watcher that pushes to a list must not run again for it.
    const method = this.#methodFor(key)
    if (method) return method

    if (part.kind !== 'record') readPart(part, part.kind === 'object' ? key : undefined)
    else if (holds(part, key)) readPart(part, key)
    if (holds(part, key)) return show(part, childKey(part, key))
    if (part.kind === 'map' || part.kind === 'set') return this.#collectionProperty(key)
    // A record's getters read its fields through the handle.
    return Reflect.get(catchUp(part).value, key, this.handle) as unknown
  }

  #methodFor(key: string | symbol): unknown {
    const { kind, value } = this.#part
    if (kind === 'array') {
      if (!Object.hasOwn(listMethods, key)) return undefined
      return (...args: unknown[]) => listMethods[key](this.#part, key as string, args, handleOf)
    }
    if (kind !== 'map' && kind !== 'set') return undefined
    this.#methods ??= collectionMethods(() => this.#part, this.handle, show)
    // A `SortedMap` has no methods that write, and only it has `at` and `range`.
    const isOffered = key in value || key in (kind === 'map' ? Map : Set).prototype
    return isOffered && Object.hasOwn(this.#methods, key) ? this.#methods[key] : undefined
  }

  /** A collection's own getters and methods need its private fields, so they run on the frozen value. */
  #collectionProperty(key: string | symbol): unknown {
    const value = this.#part.value as Dictionary
    const property = value[key]
    if (key === persistenceKey && property) {
      const { sum } = property as Persistence<unknown> as { sum: (...args: unknown[]) => number }
      return { ...property, sum: (_: object, ...rest: unknown[]) => sum(value, ...rest) }
    }
    if (typeof property !== 'function' || key === 'constructor') return property
    return (...args: unknown[]): unknown => property.apply(readPart(this.#part).value, args)
  }

  set(_: object, key: string | symbol, given: unknown): boolean {
    const part = this.#partWithProperties(key)
    const edit = (draft: Dictionary): boolean => Reflect.set(draft, key, plain(given))
    write(part, edit, replacing(childKey(part, key), given))
    return true
  }

  deleteProperty(_: object, key: string | symbol): boolean {
    const part = this.#partWithProperties(key)
    write(part, (draft: Dictionary) => delete draft[key], { vacated: [childKey(part, key)] })
    return true
  }

  #partWithProperties(key: string | symbol): Part {
    const part = catchUp(this.#part)
    if (part.kind !== 'map' && part.kind !== 'set') return part
    throw new ValueError('invalid-argument', `Cannot write to a property of a ${part.kind}`, {
      path: [key],
      advice: `Call its ${part.kind === 'map' ? 'set' : 'add'}() or delete().`,
    })
  }

  has(_: object, key: string | symbol): boolean {
    return key in readPart(this.#part).value
  }

  ownKeys(): (string | symbol)[] {
    return Reflect.ownKeys(readPart(this.#part).value)
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    const { kind, value } = readPart(this.#part)
    const own = Reflect.getOwnPropertyDescriptor(value, key)
    // An array's length must be described as the target's is.
    const configurable = kind !== 'array' || key !== 'length'
    return own && { value: this.get(target, key), enumerable: !!own.enumerable, writable: true, configurable }
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(catchUp(this.#part).value)
  }

  defineProperty(_: object, key: string | symbol): never {
    throw refusal('define a property on', [key])
  }

  setPrototypeOf(): never {
    throw refusal('set the prototype of')
  }

  preventExtensions(): never {
    throw refusal('freeze or seal')
  }
}

/** Whether a property is a part of the value, and not a method or something that a getter makes. */
function holds({ kind, value }: Part, key: string | symbol): boolean {
  if (kind === 'record') return shapeOf(value).fields.includes(key as string)
  return (kind === 'object' || kind === 'array') && Object.hasOwn(value, key)
}

/** A proxy is told of a position as a string. */
function childKey(part: Part, key: string | symbol): PropertyKey {
  return part.kind === 'array' && typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : key
}

function refusal(action: string, path: PropertyKey[] = []): ValueError {
  return new ValueError('unsupported', `Cannot ${action} an object from useWritable`, {
    path,
    advice: "Vue's toRaw() gives its frozen data, and thaw() a copy to do as you like with.",
  })
}
