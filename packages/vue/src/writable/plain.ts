import { copyKindOf } from '@selfsame/core/internal/kinds'
import { keysOf, objectFrom, pairUp, partsOf } from '@selfsame/core/internal/parts'
import { intern } from '@selfsame/records'
import { type Part, partsByHandle } from './part.ts'
import { catchUp } from './refresh.ts'

/** Told of each handle that is found, with the keys that lead to it. */
type OnHandle = (part: Part, path: readonly unknown[]) => void

/** What lies deeper is left to the store, which copies a handle as it does any object, and refuses endless nesting. */
const MOST_LEVELS = 100

/** `given`, with each handle in it replaced by its frozen value. What holds no handle is not copied. */
export function plain(given: unknown, onHandle?: OnHandle): unknown {
  let seen: Set<object> | undefined

  function visit(value: unknown, path: readonly unknown[]): unknown {
    if (typeof value !== 'object' || value === null) return value
    const part = partsByHandle.get(value)
    if (part) {
      onHandle?.(part, path)
      return catchUp(part).value
    }
    if (Object.isFrozen(value) || seen?.has(value) || path.length > MOST_LEVELS) return value
    seen ??= new Set()
    seen.add(value)
    return visitContainer(value, path)
  }

  function visitContainer(value: object, path: readonly unknown[]): unknown {
    const kind = copyKindOf(value)
    if (kind !== 'object' && kind !== 'array' && kind !== 'set' && kind !== 'map') return value
    const parts = partsOf(value, kind)
    const keys = kind === 'object' ? keysOf(value, kind) : undefined
    const replaced = parts.map((item, index) => {
      if (typeof item !== 'object') return item
      if (kind !== 'map') return visit(item, [...path, keys ? keys[index] : index])
      return index % 2 ? visit(item, [...path, intern(parts[index - 1])]) : item
    })
    if (replaced.every((item, index) => Object.is(item, parts[index]))) return value
    if (keys) return objectFrom(keys, replaced, value)
    if (kind === 'map') return new Map(pairUp(replaced))
    return kind === 'set' ? new Set(replaced) : replaced
  }

  return visit(given, [])
}
