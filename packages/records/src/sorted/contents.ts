import { checkObject, within } from '@selfsame/core/internal/checks'
import { FROZEN, SETTLED, STABLE, recognise } from '@selfsame/core/internal/mark'
import type { Entry, Summing } from '@selfsame/core/internal/parts'
import { identical } from '@selfsame/equality/internal'
import { frozen } from '../frozen/collections.ts'
import { fromTreeKey, isSimplePair, keyToStore, orderKeys, toTreeKey } from './keys.ts'
import { type Change, type Node, childAt } from './nodes.ts'
import { SortedTree } from './tree.ts'

const ENTRIES_PER_READ = 64

/** What one version of a `SortedMap` holds: a tree of frozen keys and values, in the order of `compare`. */
export class Contents {
  readonly #tree: SortedTree<unknown, unknown>
  /** How many keys and values hold something that freezing cannot lock, such as binary data. */
  readonly #unstable: number

  private constructor(tree: SortedTree<unknown, unknown>, unstable: number) {
    this.#tree = tree
    this.#unstable = unstable
  }

  /** Takes linear time if the entries are in order. As with `new Map`, an equal key replaces only the value. */
  static from(given: Iterable<Entry>): Contents {
    const entries: Entry[] = []
    for (const entry of given) {
      try {
        checkObject("SortedMap's entry", entry)
        entries.push([keyToStore(entry[0]), frozen(entry[1])])
      } catch (error) {
        throw within(error, entries.length)
      }
    }
    entries.sort((a, b) => orderKeys(a[0], b[0]))

    const keys: unknown[] = []
    const values: unknown[] = []
    for (const [key, value] of entries) {
      if (!keys.length || orderKeys(keys[keys.length - 1], key)) keys.push(key)
      values[keys.length - 1] = value
    }
    const unstable = keys.concat(values).filter((part) => !isStable(part)).length
    return new Contents(SortedTree.from(orderKeys, keys, values), unstable)
  }

  get size(): number {
    return this.#tree.size
  }

  get flags(): number {
    return this.#unstable ? FROZEN : SETTLED
  }

  get(key: unknown): unknown {
    return this.#tree.find(toTreeKey(key))?.[1]
  }

  has(key: unknown): boolean {
    return !!this.#tree.find(toTreeKey(key))
  }

  rank(key: unknown): number {
    return this.#tree.rank(toTreeKey(key))
  }

  at(position: number): Entry | undefined {
    const entry = this.#tree.at(position)
    return entry && asEntry(entry)
  }

  /** Picks something from each entry between two positions. It reads a few at a time, so stopping early is cheap. */
  *read<T>(
    start: number,
    end: number,
    pick: (key: unknown, value: unknown) => unknown,
  ): Generator<T, undefined> {
    for (; start < end; start += ENTRIES_PER_READ) {
      const stop = Math.min(start + ENTRIES_PER_READ, end)
      const keys = this.#tree.keys(start, stop)
      const values = this.#tree.values(start, stop)
      for (let index = 0; index < keys.length; index++)
        yield pick(fromTreeKey(keys[index]), values[index]) as T
    }
  }

  /** Keeps the key that is there already, and the value too if the new one is identical to it. */
  with(key: unknown, value: unknown): Contents {
    // Freezing can change where a key sorts, as when it merges a set's members, so it comes first. A pair of
    // primitives is safe, so freezing it, which is costly, waits until the key proves to be new.
    const isDeferred = isSimplePair(key)
    const probe = isDeferred ? toTreeKey(key) : keyToStore(key)
    const stored = frozen(value)
    return this.#edit(probe, (old) => {
      if (!old) return [isDeferred ? keyToStore(key) : probe, stored]
      return identical(old[1], stored) ? old : [old[0], stored]
    })
  }

  without(key: unknown): Contents {
    return this.#edit(toTreeKey(key), () => undefined)
  }

  changesTo(next: Contents): [removed: Entry[], added: Entry[]] {
    const [removed, added] = this.#tree.changesTo(next.#tree)
    return [removed.map(asEntry), added.map(asEntry)]
  }

  /** `next`, made by editing these contents, with these very keys and values in place of the ones it added. */
  editedInto(next: Contents, added: readonly Entry[]): Contents {
    const gone = this.changesTo(next)[0].filter(([key]) => !next.has(key))
    let contents = gone.reduce<Contents>((rest, [key]) => rest.without(key), this)
    for (const [key, value] of added) {
      const stored = keyToStore(key)
      contents = contents.#edit(stored, (old) => [
        old && fromTreeKey(old[0]) === key ? old[0] : stored,
        frozen(value),
      ])
    }
    return contents
  }

  sum(termOf: (entry: Entry) => number, walk: Summing): number {
    return sumOf(this.#tree.root, termOf, walk)
  }

  #edit(key: unknown, change: Change<unknown, unknown>): Contents {
    let unstable = this.#unstable
    const tree = this.#tree.edit(key, (old) => {
      const entry = change(old)
      unstable += changeInUnstable(old?.[0], entry?.[0]) + changeInUnstable(old?.[1], entry?.[1])
      return entry
    })
    return tree === this.#tree ? this : new Contents(tree, unstable)
  }
}

function asEntry([key, value]: Entry): Entry {
  return [fromTreeKey(key), value]
}

/** Whether a value, or a key in the tree's form, can never change. */
function isStable(part: unknown): boolean {
  return !!(recognise(fromTreeKey(part)) & STABLE)
}

function changeInUnstable(old: unknown, next: unknown): number {
  return old === next ? 0 : Number(isStable(old)) - Number(isStable(next))
}

/** The sum of the hash terms under a node. Each node keeps its sum, so a new version reads only its new nodes. */
function sumOf(node: Node<unknown, unknown>, termOf: (entry: Entry) => number, walk: Summing): number {
  if (node.sum !== undefined) return node.sum
  const { cycles } = walk
  let sum = 0
  let isLasting = true
  for (let index = 0; index < node.slots.length; index++) {
    if (node.height) {
      const child = childAt(node, index)
      sum = (sum + sumOf(child, termOf, walk)) | 0
      isLasting &&= child.sum !== undefined
    } else {
      sum = (sum + termOf([fromTreeKey(node.keys[index]), node.slots[index]])) | 0
      isLasting &&= isStable(node.keys[index]) && isStable(node.slots[index])
    }
  }
  if (isLasting && walk.cycles === cycles) node.sum = sum
  return sum
}
