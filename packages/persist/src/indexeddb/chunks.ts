import { kindOf } from '@selfsame/core/internal/kinds'
import { identical } from '@selfsame/equality/internal'
import { ValueMap } from '@selfsame/registry'
import { randomNumber } from '../host.ts'

type List = readonly unknown[]

/** A run of a registry's entities that is stored as one record. */
export interface Chunk {
  readonly number: number
  items: List
  /** Whether it holds a class instance, which may be edited in place and so is never known to be unchanged. */
  readonly isLoose: boolean
}

/** Larger chunks load faster, and smaller ones are cheaper to write again. */
const MOST_ITEMS = 128

export function chunkOf(number: number, items: List): Chunk {
  return { number, items, isLoose: items.some((item) => kindOf(item) === 'identity') }
}

/** Cuts a list into chunks. Each stored one that is unchanged is used again, wherever it now stands. */
export function cut(list: List, stored: readonly Chunk[], keyOf: (item: unknown) => unknown): Chunk[] {
  const chunks: Chunk[] = []
  let positions: ValueMap<unknown, number> | undefined
  let next = 0
  let changedFrom = 0

  /** The position of the stored chunk that stands at `at`. After a small edit it is one of the next two. */
  function find(at: number): number | undefined {
    if (standsAt(stored[next], list, at)) return next
    if (standsAt(stored[next + 1], list, at)) return next + 1
    if (at - changedFrom <= MOST_ITEMS) return undefined
    positions ??= new ValueMap(stored.map((chunk, position) => [keyOf(chunk.items[0]), position]))
    const position = positions.get(keyOf(list[at]))
    return position !== undefined && standsAt(stored[position], list, at) ? position : undefined
  }

  /** Random, since another tab may still hold a chunk that has been removed. Short, since every save lists them all. */
  function freeNumber(): number {
    const number = randomNumber() % 1e9
    const has = (chunk: Chunk): boolean => chunk.number === number
    return stored.some(has) || chunks.some(has) ? freeNumber() : number
  }

  function addChanged(end: number): void {
    if (end === changedFrom) return
    // Without this, entities that are added one at a time would each get a chunk.
    const last = chunks.at(-1)
    if (last && last.items.length + end - changedFrom <= MOST_ITEMS) changedFrom -= chunks.pop()!.items.length
    const length = end - changedFrom
    const size = Math.ceil(length / Math.ceil(length / MOST_ITEMS))
    for (let at = changedFrom; at < end; at += size) {
      chunks.push(chunkOf(freeNumber(), list.slice(at, Math.min(at + size, end))))
    }
  }

  let at = stored.length ? 0 : list.length
  while (at < list.length) {
    const position = find(at)
    if (position === undefined) at++
    else {
      addChanged(at)
      chunks.push(stored[position])
      next = position + 1
      at += stored[position].items.length
      changedFrom = at
    }
  }
  addChanged(list.length)
  return chunks
}

function standsAt(chunk: Chunk | undefined, list: List, at: number): boolean {
  if (!chunk?.items.length || chunk.isLoose || at + chunk.items.length > list.length) return false
  const { items } = chunk
  let isCopy = false
  for (let index = 0; index < items.length; index++) {
    // Twice as fast here as `===`, which looks into each object.
    if (Object.is(items[index], list[at + index])) continue
    if (!identical(items[index], list[at + index])) return false
    isCopy = true
  }
  // A registry keeps its own references on a load. Taking them makes the next comparison quick.
  if (isCopy) chunk.items = list.slice(at, at + items.length)
  return true
}
