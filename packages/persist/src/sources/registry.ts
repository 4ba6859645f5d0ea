import { invalidArgument } from '@selfsame/core/internal/checks'
import { merge } from '@selfsame/patch'
import type { Registry } from '@selfsame/registry'
import type { Entities } from '@selfsame/registry/internal'
import { type List, EntityLists } from './entity-lists.ts'
import type { Source } from './source.ts'
import { withoutClashes } from './unique-keys.ts'

/** A keyed registry. Its state is the list of its entities. */
export function registrySource(registry: Registry<unknown>, entities: Entities): Source {
  const keyOf = (entity: unknown): unknown => entities.key!.call(undefined, entity)
  const key = (item: unknown, path: List): unknown => (path.length ? undefined : keyOf(item))
  const lists = new EntityLists(entities)
  const initial = lists.current()

  return {
    given: registry,
    root: entities,
    path: [],
    keyOf,
    initial: () => initial,
    isBusy: () => entities.journal.isOpen,
    read: () => lists.current(),
    isSame: (left: List, right: List) => lists.isSame(left, right),
    write(state: List, onWritten) {
      entities.transact(() => {
        registry.replaceAll(state)
        onWritten()
      })
    },
    watch: (onChange) => registry.subscribe(() => onChange(false)),
    merge(base: List, mine: List, theirs: List, onConflict) {
      const merged = merge(base, mine, theirs, { key, onConflict })
      return withoutClashes(entities, merged, mine, theirs, onConflict)
    },
    complete: (stored) => stored,
    select(whole) {
      if (Array.isArray(whole)) return whole as List
      throw invalidArgument("A registry's stored state", 'a list of entities', whole)
    },
  }
}
