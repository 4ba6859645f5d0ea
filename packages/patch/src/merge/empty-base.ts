// Each side may make a container for its own first entry, as by `(messages[chat] ??= []).push(message)`. To keep
// one of the two would lose the other's entry, so they are merged as if an empty one had been there.

import { persistenceOf } from '@selfsame/core/internal/parts'
import { commonKindOf, containerLike } from '../containers.ts'
import { idOf, identityIn } from '../lists/identity.ts'
import type { DiffOptions, Path } from '../types.ts'

/** That empty container. There is none for what is one value: a record, an object with an id, or perhaps a tuple. */
export function emptyBaseOf(
  mine: unknown,
  theirs: unknown,
  key: DiffOptions['key'],
  path: Path,
): object | undefined {
  const kind = commonKindOf(mine, theirs)
  if (!kind || kind === 'record' || idOf(mine) !== undefined || idOf(theirs) !== undefined) return undefined
  if (kind === 'map' && persistenceOf(mine as object)) return undefined
  if (kind === 'array') {
    const lists = [mine, theirs] as (readonly unknown[])[]
    const { keyOf } = identityIn(lists, key, path)
    if (lists.some((list) => list.some((item) => keyOf(item) === undefined))) return undefined
  }
  return containerLike(mine as object, kind, [], [])
}
