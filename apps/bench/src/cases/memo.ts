import { memoize } from '@selfsame/memo'
import { freeze } from '@selfsame/records'
import { hashKey } from '@tanstack/query-core'
import { freeze as immerFreeze } from 'immer'
import { memoize as microMemoize } from 'micro-memoize'
import { type Case, type Contender, type Suite, summing, trial } from '../case.ts'
import { copier, parsed, scatter, sumOf, times } from '../data/sequences.ts'

type Memoizer = <Key>(fn: (key: Key) => number, size: number) => (key: Key) => number

const ours: Memoizer = (fn, maxSize) => memoize(fn, { maxSize })

const micro: Memoizer = (fn, maxSize) => microMemoize(fn, { isKeyItemEqual: 'deep', maxSize })

function keyedBy(toText: (key: unknown) => string): Memoizer {
  return (fn) => {
    const cache = new Map<string, number>()
    return (key) => {
      const text = toText(key)
      let result = cache.get(text)
      if (result === undefined) {
        result = fn(key)
        cache.set(text, result)
      }
      return result
    }
  }
}

/** Gives 0, 1, 2 and so on. As the memoised function, it makes every miss a wrong answer. */
function counter(): () => number {
  let calls = 0
  return () => calls++
}

export function query(id: number): object {
  return {
    origin: ['SFO', 'JFK', 'ORD', 'DFW', 'SEA'][id % 5],
    filters: { delay: { min: id % 20, max: 180 }, months: [1, 2, 3] },
    sort: { field: 'distance', descending: true },
    page: Math.floor(id / 20),
  }
}

export function hittingFresh(held: number, memoizer: Memoizer): Contender {
  return ({ size }) => {
    const queries = times(size(held), (id) => copier(query(id)))
    const memoized = memoizer<object>(counter(), queries.length)
    for (const fresh of queries) memoized(fresh())
    return trial({
      input(turn) {
        // Taking the keys in rotation would be the worst case for a cache that searches by recency.
        const id = scatter(turn, queries.length)
        return { id, key: queries[id]() }
      },
      run: ({ key }) => memoized(key),
      check: (answer, { id }) => answer === id,
    })
  }
}

function freshKeyCase(held: number, label: string): Case {
  const isFull = held === 1000
  return {
    name: `memo hit, fresh key: ${label}`,
    contenders: {
      selfsame: hittingFresh(held, ours),
      'JSON.stringify key': hittingFresh(held, keyedBy(JSON.stringify)),
      ...(isFull && {
        'TanStack hashKey': hittingFresh(
          held,
          keyedBy((key) => hashKey([key])),
        ),
      }),
      'micro-memoize (deep)': hittingFresh(held, micro),
    },
  }
}

function hittingFrozen(nodes: number, lock: (value: object) => object): Contender {
  return ({ size }) => {
    const memoized = ours<object>(counter(), 1000)
    // Two arguments in turn, so that remembering only the last call is not enough.
    const pair = times(2, (side) => lock(times(size(nodes) - 1, (id) => ({ id, side }))))
    for (const argument of pair) memoized(argument)
    return summing(
      times(1000, (turn) => pair[turn % 2]),
      memoized,
      500,
    )
  }
}

function frozenCase(label: string, lock: (value: object) => object): Case {
  return {
    name: `memo hit, 100,000 frozen nodes: ${label}`,
    contenders: { selfsame: hittingFrozen(100_000, lock), 'itself at 10 nodes': hittingFrozen(10, lock) },
  }
}

function primitiveCase(label: string, keyOf: (id: number) => unknown): Case {
  const hitting =
    (lookupFor: (keys: unknown[]) => (key: unknown) => number): Contender =>
    ({ size }) => {
      const keys = parsed(times(size(1000), keyOf))
      const ids = times(1000, (turn) => scatter(turn, keys.length))
      return summing(
        ids.map((id) => keys[id]),
        lookupFor(keys),
        sumOf(ids),
      )
    }
  return {
    name: `memo hit, one primitive: ${label}`,
    contenders: {
      selfsame: hitting((keys) => {
        const memoized = ours<unknown>(counter(), keys.length)
        for (const key of keys) memoized(key)
        return memoized
      }),
      'bare Map': hitting((keys) => {
        const map = new Map(keys.map((key, id) => [key, id]))
        return (key) => map.get(key)!
      }),
    },
  }
}

export const suite: Suite = {
  title: 'Memoisation',
  cases: [
    freshKeyCase(1, '1 held'),
    freshKeyCase(10, '10 held'),
    freshKeyCase(1000, '1,000 held'),
    frozenCase('ours', freeze),
    frozenCase("immer's", (value) => immerFreeze(value, true)),
    primitiveCase('number', (id) => id * 7),
    primitiveCase('string', (id) => `user-${id}`),
  ],
}
