import { shared } from '@selfsame/core/internal/realm'

/** What observed registries are doing. Copies of Selfsame share it, as they share the observers. */
interface Activity {
  transactions: number
  edits: number
  readonly lastEdits: WeakMap<object, number>
}

function activity(): Activity {
  const realm = shared as { registryActivity?: Activity }
  realm.registryActivity ??= { transactions: 0, edits: 0, lastEdits: new WeakMap() }
  return realm.registryActivity
}

export function asTransaction<Result>(action: () => Result): Result {
  const current = activity()
  current.transactions++
  try {
    return action()
  } finally {
    current.transactions--
  }
}

/** Whether an observed registry is in a transaction, so that what is read now may yet be undone. */
export function isInTransaction(): boolean {
  return activity().transactions > 0
}

export function noteEdit(object: object): void {
  const current = activity()
  current.lastEdits.set(object, ++current.edits)
}

/** A number that rises each time a registry is told that this object was edited in place. */
export function lastEditOf(object: object): number {
  return activity().lastEdits.get(object) ?? 0
}
