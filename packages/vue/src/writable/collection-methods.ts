import { intern } from '@selfsame/records'
import type { Part } from './part.ts'
import { plain } from './plain.ts'
import { catchUp, readPart } from './refresh.ts'
import { replacing, write } from './write.ts'

type AnyMap = Map<unknown, unknown>
type AnySet = Set<unknown>
type Entry = [key: unknown, value: unknown]
type Methods = Record<PropertyKey, (...args: never[]) => unknown>

/** What a reader gets for the value under a key: its handle, if it can have one. */
type Show = (part: Part, key: unknown) => unknown

/** The methods of a map's or a set's handle that write, or that hand out what the collection holds. */
export function collectionMethods(current: () => Part, handle: object, show: Show): Methods {
  const own = current().kind === 'map' ? mapMethods(current, handle, show) : setMethods(current, handle, show)
  return Object.assign(own, {
    forEach(callback: (value: unknown, key: unknown, collection: object) => void, thisArg?: unknown) {
      for (const [key, value] of own.entries() as Iterable<Entry>) callback.call(thisArg, value, key, handle)
    },
    clear() {
      const part = catchUp(current())
      write(part, (draft: AnySet) => draft.clear(), { vacated: Array.from(part.children.keys()) })
    },
  })
}

function mapMethods(current: () => Part, handle: object, show: Show): Methods {
  const read = (): AnyMap => readPart(current()).value as AnyMap
  const get = (key: unknown): unknown => show(readPart(current()), intern(key))

  function* entries(source: Iterable<Entry> = read()): Generator<Entry> {
    for (const [key] of source) if (read().has(key)) yield [key, get(key)]
  }

  function set(key: unknown, value: unknown): object {
    const edit = (draft: AnyMap): unknown => draft.set(plain(key), plain(value))
    write(catchUp(current()), edit, replacing(intern(key), value))
    return handle
  }

  function getOrInsertComputed(key: unknown, compute: (key: unknown) => unknown): unknown {
    if (!read().has(key)) set(key, compute(key))
    return get(key)
  }

  return {
    get,
    set,
    getOrInsertComputed,
    getOrInsert: (key: unknown, value: unknown) => getOrInsertComputed(key, () => value),
    delete(key: unknown) {
      const part = catchUp(current())
      const isThere = (part.value as AnyMap).has(key)
      write(part, (draft: AnyMap) => draft.delete(plain(key)), { vacated: [intern(key)] })
      return isThere
    },
    entries: () => entries(),
    [Symbol.iterator]: () => entries(),
    *values() {
      for (const entry of entries()) yield entry[1]
    },
    // These two are a `SortedMap`'s.
    range: (from: unknown, to: unknown) => entries((read() as unknown as Sorted).range(from, to)),
    at(position: number) {
      const entry = (read() as unknown as Sorted).at(position)
      return entry && [entry[0], get(entry[0])]
    },
  }
}

interface Sorted {
  at(position: number): Entry | undefined
  range(from: unknown, to: unknown): Iterable<Entry>
}

function setMethods(current: () => Part, handle: object, show: Show): Methods {
  function members(): unknown[] {
    const part = readPart(current())
    return part.items.map((_, index) => show(part, index))
  }
  const values = (): Iterator<unknown> => members().values()

  return {
    add(member: unknown) {
      const part = catchUp(current())
      write(part, (draft: AnySet) => draft.add(plain(member)), { placed: [[part.items.length, member]] })
      return handle
    },
    delete(member: unknown) {
      const part = catchUp(current())
      const value = plain(member)
      const isThere = (part.value as AnySet).has(value)
      write(part, (draft: AnySet) => draft.delete(value), { vacated: [part.items.indexOf(value)] })
      return isThere
    },
    values,
    keys: values,
    [Symbol.iterator]: values,
    entries: () =>
      members()
        .map((member) => [member, member])
        .values(),
  }
}
