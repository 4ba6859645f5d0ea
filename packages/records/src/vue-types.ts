/// <reference types="@vue/reactivity" />

// Vue's `ref` and `reactive` rewrite the type of what they hold, and would turn a `FrozenSet` into a `Set`, and so a
// record into something that is not of its class. At run time they leave frozen data alone. This is Vue's own way to
// say so, and it has no effect in a program without Vue.
import type { FrozenMap, FrozenSet } from './frozen/collections.ts'
import type { AnyRecord } from './record-types/marks.ts'
import type { SortedMap } from './sorted/sorted-map.ts'

/** A key of its own, so that two copies of this package do not clash. */
declare const frozen: unique symbol

declare module '@vue/reactivity' {
  interface RefUnwrapBailTypes {
    [frozen]: AnyRecord | FrozenMap<unknown, unknown> | FrozenSet<unknown> | SortedMap<unknown, unknown>
  }
}
