import { invalidArgument } from '@selfsame/core/internal/checks'
import { merge } from '@selfsame/patch'
import type { Registry } from '@selfsame/registry'
import type { Entities } from '@selfsame/registry/internal'
import type { Source } from './source.ts'

type List = readonly unknown[]

/** A keyed registry. Its state is the list of its entities. */
export function registrySource(registry: Registry<unknown>, entities: Entities): Source {
  const keyOf = (entity: unknown): unknown => entities.key!.call(undefined, entity)
  const key = (item: unknown, path: List): unknown => (path.length ? undefined : keyOf(item))
  const initial = Array.from(registry)
  // A class instance is held as it is, so two lists of the same objects differ if one was edited between them.
  let editsInPlace = 0
  const editsInPlaceAt = new WeakMap<List, number>()

  return {
    given: registry,
    keyOf,
    initial: () => initial,
    isBusy: () => entities.journal.isOpen,
    read() {
      const items = Array.from(registry)
      editsInPlaceAt.set(items, editsInPlace)
      return items
    },
    isSame(left: List, right: List) {
      if (left === right) return true
      if (editsInPlaceAt.get(left) !== editsInPlaceAt.get(right)) return false
      return left.length === right.length && left.every((item, at) => Object.is(item, right[at]))
    },
    write(state: List, onWritten) {
      entities.transact(() => {
        registry.replaceAll(state)
        onWritten()
      })
    },
    watch: (onChange) =>
      registry.subscribe((changes) => {
        if (changes.some((change) => change.type === 'update' && change.value === change.previous))
          editsInPlace++
        onChange(false)
      }),
    merge: (base, mine, theirs, onConflict) => merge(base, mine, theirs, { key, onConflict }),
    complete: (stored) => stored,
    select(whole) {
      if (Array.isArray(whole)) return whole as List
      throw invalidArgument("A registry's stored state", 'a list of entities', whole)
    },
  }
}
