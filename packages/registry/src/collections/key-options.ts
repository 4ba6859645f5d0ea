import { checkFunction, checkOptions } from '@selfsame/core/internal/checks'
import { lookupKey } from '@selfsame/equality/internal'

/** The options of `ValueMap` and `ValueSet`. */
export interface KeyOptions<K> {
  /** Gives the value that a key counts as, such as its id or its lower-case form. */
  readonly by?: ((key: K) => unknown) | undefined
}

/** The `by` option, checked. */
export function byOf<K>(options: KeyOptions<K> | undefined): KeyOptions<K>['by'] {
  if (options !== undefined) checkOptions('A collection', options, ['by'])
  if (options?.by !== undefined) checkFunction('The option by', options.by)
  return options?.by
}

/** Keeps `by` in a hidden property. A private field would be out of reach when `this` is Vue's proxy. */
export function keepOptions<K>(collection: object, options: KeyOptions<K> | undefined): void {
  if (options?.by) Object.defineProperty(collection, lookupKey, { value: options.by })
}

export function optionsOf<K>(collection: object): KeyOptions<K> {
  return { by: (collection as { [lookupKey]?: (key: K) => unknown })[lookupKey] }
}
