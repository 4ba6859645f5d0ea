import { equals } from '@selfsame/equality'
import { asFirstLoad } from '@selfsame/selectors/internal'
import { type KeyTest, combine, keyTestOf } from './sources/some-keys.ts'
import type { Source } from './sources/source.ts'
import type { PersistStoreOptions } from './types.ts'

/** A call of `persist`, as the others on one store or registry see it. */
export interface Call {
  readonly source: Source
  readonly options: PersistStoreOptions
  readonly isFollowing: boolean
}

/** Whether two calls store the same part of one source. */
export function storeTheSame(left: Call, right: Call): boolean {
  const keysOf = ({ options }: Call): unknown => [options.pick, options.omit]
  return left.source === right.source && equals(keysOf(left), keysOf(right))
}

/**
 * Returns the source of a call that has ended to its initial state. `others` would save that too, so the keys that
 * only they store, and the paths inside it that they follow, keep their values.
 */
export function reset({ source, options }: Call, others: readonly Call[]): void {
  source.rewind?.()
  const isStored = keyTestOf(options)
  const isStoredByOther: KeyTest = (key) =>
    others.some((other) => other.source === source && (keyTestOf(other.options)?.(key) ?? true))
  const isReset: KeyTest = (key) => isStored!(key) || !isStoredByOther(key)
  const state = isStored ? combine(isReset, source.initial(), source.read()) : source.initial()

  const isInside = ({ path }: Source): boolean =>
    path.length > source.path.length && equals(path.slice(0, source.path.length), source.path)
  const inner = others.map((other) => other.source).filter(isInside)
  const kept = inner.map((part) => part.read())
  const putBack = (): void => inner.forEach((part, at) => part.write(kept[at], () => {}))
  asFirstLoad(source.given, () => source.write(state, putBack))
}
