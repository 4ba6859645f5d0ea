import { ValueError } from '@selfsame/core'
import { invalidArgument } from '@selfsame/core/internal/checks'
import { FrozenMap, freeze } from '@selfsame/records'
import type { Registry, RegistryChange } from '@selfsame/registry'
import { type Entities, entitiesKey } from '@selfsame/registry/internal'
import { type Store, batch, untracked } from '@selfsame/selectors'
import { type Edits, MISSING, addEdits, addEditsAt, overlay } from './edits.ts'

/** A store, a path or a registry, as one state that can be saved and replaced. */
export interface Source {
  /** The store, path or registry itself. */
  readonly given: object
  /** Whether a transaction is open, so that what is read or written now may yet be rolled back. */
  isBusy(): boolean
  read(): unknown
  /** Whether two results of `read` are one state. */
  isSame(left: unknown, right: unknown): boolean
  /** Replaces the state, or throws. `onWritten` is called before any listener, which may throw or write too. */
  write(state: unknown, onWritten: () => void): void
  /** Calls `onChange` after each change, with a function that adds that change to some edits. */
  watch(onChange: (addTo: (edits: Edits) => Edits) => void): () => void
  readonly addEdits: typeof addEdits
  readonly overlay: typeof overlay
}

export function sourceFor(given: unknown): Source {
  const found = Object(given) as Partial<Store<unknown>> & { [entitiesKey]?: Entities }
  const entities = found[entitiesKey]
  if (entities?.key) return registrySource(given as Registry<unknown>, entities)
  if (entities) {
    throw new ValueError('invalid-argument', 'Cannot persist a registry that has no key', {
      advice: 'Its objects go by reference, which does not survive a reload.',
    })
  }
  if ([found.get, found.set, found.subscribe].every((method) => typeof method === 'function')) {
    return storeSource(given as Store<unknown>)
  }
  throw invalidArgument("persist's source", 'a store, a path or a keyed registry', given)
}

function storeSource(store: Store<unknown>): Source {
  const read = (): unknown => untracked(() => store.get())
  return {
    given: store,
    isBusy: () => false,
    read,
    isSame: Object.is,
    write(state, onWritten) {
      batch(() => {
        store.set(state)
        onWritten()
      })
    },
    watch(onChange) {
      let heard = read()
      return store.subscribe((state) => {
        const before = heard
        heard = state
        if (!Object.is(before, state)) onChange((edits) => addEdits(edits, before, state))
      })
    },
    addEdits,
    overlay: (loaded, own, edits, onReplace) => overlay(freeze(loaded), own, edits, onReplace),
  }
}

function addChange(edits: Edits, change: RegistryChange<unknown, unknown>): Edits {
  if (change.type === 'reorder') return edits
  const before = change.type === 'add' ? MISSING : change.previous
  return addEditsAt(edits, change.key, before, change.type === 'delete' ? MISSING : change.value)
}

/** A registry's state is the list of its entities, and its edits go by their keys. */
function registrySource(registry: Registry<unknown>, entities: Entities): Source {
  // A class instance is held as it is, so two lists of the same objects differ if one was edited between them.
  let editsInPlace = 0
  const editsInPlaceAt = new WeakMap<object, number>()

  function listIn(state: unknown): readonly unknown[] {
    if (Array.isArray(state)) return state
    throw invalidArgument("A registry's stored state", 'a list of entities', state)
  }

  function byKey(state: unknown): ReadonlyMap<unknown, unknown> {
    const items = listIn(state)
    const map = new FrozenMap(items.map((item) => [entities.key!.call(undefined, item), item]))
    if (map.size === items.length) return map
    throw new ValueError('duplicate-key', 'Two of the stored entities have the same key')
  }

  return {
    given: registry,
    isBusy: () => entities.journal.isOpen,
    read() {
      const items = Array.from(registry)
      editsInPlaceAt.set(items, editsInPlace)
      return items
    },
    isSame(left, right) {
      const others = listIn(right)
      const items = listIn(left)
      if (editsInPlaceAt.get(items) !== editsInPlaceAt.get(others)) return false
      return items.length === others.length && items.every((item, at) => Object.is(item, others[at]))
    },
    write(state, onWritten) {
      entities.transact(() => {
        registry.replaceAll(listIn(state))
        onWritten()
      })
    },
    watch: (onChange) =>
      registry.subscribe((changes) => {
        if (changes.some((change) => change.type === 'update' && change.value === change.previous))
          editsInPlace++
        onChange((edits) => changes.reduce(addChange, edits))
      }),
    addEdits: (edits, before, after) => addEdits(edits, byKey(before), byKey(after)),
    overlay(loaded, own, edits, onReplace) {
      const merged = overlay(byKey(loaded), byKey(own), edits, onReplace) as ReadonlyMap<unknown, unknown>
      return Array.from(merged.values())
    },
  }
}
