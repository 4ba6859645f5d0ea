import { Part, partsByHandle } from './part.ts'
import { plain } from './plain.ts'
import { catchUp, readPart } from './refresh.ts'
import { write } from './write.ts'

type Method = (this: unknown, ...args: unknown[]) => unknown
type Methods = Record<string, Method>

/** A method of a list's handle. `handleOf` gives the handle of any part. */
type ListMethod = (list: Part, name: string, args: unknown[], handleOf: (part: Part) => object) => unknown

/**
 * Runs a mutating method as one write. It is tried on an ordinary array first, in which the items that have been read
 * are their handles. That shows where each of them goes, even among equal items.
 */
const mutate: ListMethod = (list, name, args, handleOf) => {
  catchUp(list)
  const before = list.items.map((item, index) => {
    const child = list.children.get(index)
    return child ? handleOf(child) : item
  })
  const after = before.slice()
  const result = (after as unknown as Methods)[name](...args)
  const positions = Array.from({ length: Math.max(before.length, after.length) }, (_, index) => index)
  const vacated = positions.filter((index) => before[index] !== after[index])

  function edit(draft: unknown[]): void {
    // A comparator is asked only once, since it may be random.
    if (name === 'sort') for (const index of vacated) draft[index] = plain(after[index])
    else (draft as unknown as Methods)[name](...args.map((argument) => plain(argument)))
  }
  write(list, edit, { vacated, placed: vacated.map((index) => [index, after[index]]) })

  function removed(item: unknown): unknown {
    const part = partsByHandle.get(item as object) ?? Part.of(item)
    return part ? handleOf(part) : item
  }
  if (result === after) return handleOf(list)
  return name === 'splice' ? (result as unknown[]).map(removed) : removed(result)
}

/** Finds an item by its handle, by the object that it was copied from, or else by its frozen value's reference. */
const search: ListMethod = (list, name, [wanted, ...rest]) => {
  const { items, children } = readPart(list)
  const isWanted = (child: Part | undefined): boolean =>
    !!child && wanted !== undefined && (child.handle === wanted || child.original === wanted)
  const marked = items.map((item, index) => (isWanted(children.get(index)) ? wanted : item))
  if (marked.includes(wanted)) return (marked as unknown as Methods)[name](wanted, ...rest)
  return (items as unknown as Methods)[name](plain(wanted), ...rest)
}

/** What a list's handle does in place of an array's own method. The others work through the handle as they are. */
export const listMethods: Readonly<Record<PropertyKey, ListMethod>> = {
  push: mutate,
  pop: mutate,
  shift: mutate,
  unshift: mutate,
  splice: mutate,
  sort: mutate,
  reverse: mutate,
  fill: mutate,
  copyWithin: mutate,
  includes: search,
  indexOf: search,
  lastIndexOf: search,
}
