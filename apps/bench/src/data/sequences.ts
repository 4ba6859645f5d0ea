/** `make(0)` to `make(count - 1)`, in a packed array. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  const list: T[] = []
  for (let index = 0; index < count; index++) list.push(make(index))
  return list
}

export function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0)
}

/** A number below `limit` that looks random, and is the same for every contender on the same turn. */
export function scatter(turn: number, limit: number): number {
  let bits = Math.imul(turn + 1, 0x9e3779b1)
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b)
  return ((bits ^ (bits >>> 13)) >>> 0) % limit
}

/** A copy as it would arrive over the network: new objects, and flat strings that were never hashed. */
export function parsed<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T
}

/** A function that gives a new `parsed` copy of `value` on each call. */
export function copier<T>(value: T): () => T {
  const text = JSON.stringify(value)
  return () => JSON.parse(text) as T
}
