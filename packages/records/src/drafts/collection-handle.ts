import { inspectKey } from '@selfsame/core/internal/checks'
import { type Draft, draftKey } from './draft.ts'
import { immerStateKey, immerStateOf, immerableKey, noteProbe } from './immer.ts'
import { printable } from './printing.ts'

/**
 * The one thing in the native storage of a map's or set's draft, whose entries are kept elsewhere. A symbol
 * cannot be cloned, so `structuredClone` throws this text and does not return an empty collection, and a browser's
 * console shows it.
 */
export const NOT_CLONEABLE: unique symbol = Symbol('a draft; log or clone freeze(draft) instead')

/** Gives the class of the maps or sets that a recipe sees what every draft has. */
export function makeDraftLike(prototype: object): void {
  Object.defineProperties(prototype, {
    [inspectKey]: { value: printable },
    [immerableKey]: {
      get(this: { [draftKey]?: Draft }): undefined {
        const draft = this[draftKey]
        if (draft) noteProbe(draft)
        return undefined
      },
    },
    [immerStateKey]: {
      get(this: { [draftKey]?: Draft }): object | undefined {
        const draft = this[draftKey]
        draft?.session.checkReadable()
        return draft && immerStateOf(draft)
      },
    },
  })
}

/** `map`, one item at a time. The caller has made the iterator already, so a closed draft has thrown by now. */
export function* mapEach<T>(items: Iterable<unknown>, step: (item: unknown) => T): MapIterator<T> {
  for (const item of items) yield step(item)
}
