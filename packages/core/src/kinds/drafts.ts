// A draft, immer's or ours, changes with no new reference and dies with its recipe. So a cache must not answer
// a draft with an earlier result, whose parts are not the ones to edit, nor keep anything that holds one.

const stateKey: unique symbol = Symbol.for('immer-state')

/** Whether `value` is a draft. A proxy that answers every key with a function, as an RPC client does, is not. */
export function isDraft(value: object): boolean {
  try {
    const state = (value as { [stateKey]?: unknown })[stateKey]
    return !!state && typeof state !== 'function'
  } catch {
    // Nor is one that refuses unknown keys.
    return false
  }
}

/** How many parts `showsDraft` looks at. */
const MOST_PARTS = 32

/** The objects whose keys are too many to list again. */
const wide = new WeakSet<object>()

/**
 * Whether `value` is a draft, or has one near its surface, as `{ todos: draft }` and `draft.filter(…)` do. It is
 * for values that are not read in full anyway: it looks at the first few parts, breadth first, and runs no getter.
 */
export function showsDraft(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false
  const parts: unknown[] = [value]
  for (const part of parts) {
    if (typeof part !== 'object' || !part) continue
    if (isDraft(part)) return true
    try {
      // What is locked is taken for finished state. `isFrozen` would read every property of a large table.
      if (parts.length < MOST_PARTS && (part === value || Object.isExtensible(part))) addParts(part, parts)
    } catch {
      // A proxy may refuse to be listed, and looking at it must not fail the call.
    }
  }
  return false
}

function addParts(container: object, parts: unknown[]): void {
  if (Array.isArray(container) || container instanceof Map || container instanceof Set) {
    for (const item of container.values()) if (parts.push(item) >= MOST_PARTS) return
  } else if (!wide.has(container) && !ArrayBuffer.isView(container)) {
    const keys = Object.keys(container)
    if (keys.length > 1000) wide.add(container)
    for (const key of keys.slice(0, MOST_PARTS))
      parts.push(Object.getOwnPropertyDescriptor(container, key)!.value)
  }
}
