import { ValueError } from '@selfsame/core'
import { describe } from '@selfsame/core/internal/checks'
import type { Bucket, Row } from './model.ts'

export function takenKey(key: unknown, advice: string): ValueError {
  return new ValueError('duplicate-key', `There is already an entity with the key ${describe(key)}`, {
    advice,
  })
}

export function takenUniqueKey(bucket: Bucket, holder: Row, row: Row): ValueError {
  const problem = `The entity ${describe(row.key)} cannot have ${describe(bucket.key)} in the unique index ${describe(bucket.index.name)}`
  return new ValueError('duplicate-key', problem, {
    advice: `The entity ${describe(holder.key)} has it already.`,
  })
}

export function noKey(item: unknown): ValueError {
  const advice = 'The key function must not return undefined.'
  return new ValueError('missing-key', `The entity ${describe(item)} has no key`, { advice })
}

export function noEntity(key: unknown, action: string): ValueError {
  const problem = `Cannot ${action} the entity ${describe(key)}, which is not in the registry`
  return new ValueError('missing-key', problem, { advice: 'Add it first.' })
}

export function changedKey(key: unknown, newKey: unknown): ValueError {
  const problem = `An update changed the key ${describe(key)} to ${describe(newKey)}`
  return new ValueError('changed-key', problem, { advice: 'Delete the entity and add a new one instead.' })
}

export function otherEntity(key: unknown): ValueError {
  const problem = `The entity ${describe(key)} is not the object given to reindex`
  return new ValueError('changed-key', problem, {
    advice: 'An entity must keep its key. To replace one, use set().',
  })
}

export function notDraftable(key: unknown): ValueError {
  const problem = `Cannot draft the entity ${describe(key)}, which is held as it is`
  return new ValueError('invalid-argument', problem, {
    advice: 'Edit the object itself, then call reindex().',
  })
}

export function draftAsItIs(): ValueError {
  return new ValueError(
    'invalid-argument',
    'A registry with no key cannot hold a draft, which ends with its recipe',
    {
      advice: 'Add the finished value, after the recipe.',
    },
  )
}

export function nestedWrite(key: unknown): ValueError {
  const problem = `The entity ${describe(key)} was written to during its own update`
  return new ValueError('invalid-argument', problem, { advice: 'Make that change on the draft.' })
}
