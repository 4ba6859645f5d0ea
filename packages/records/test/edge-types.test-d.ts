// Checked by `tsc`, and never run.
/// <reference lib="dom" />
import { type ByIdentity, byIdentity } from '@selfsame/core'
import { type Freezable, castMutable, freeze, produce, thaw } from '@selfsame/records'
import { expectTypeOf } from 'vitest'

// DOM nodes and other event targets are left as they are.
interface Targets {
  element: HTMLElement | null
  socket: WebSocket
  signal: AbortSignal
}
declare const targets: Targets
expectTypeOf(freeze(targets)).toEqualTypeOf<Readonly<Targets>>()
expectTypeOf(thaw(freeze(targets))).toEqualTypeOf<Targets>()
expectTypeOf<Freezable<Targets>>().toEqualTypeOf<Readonly<Targets>>()
produce(freeze(targets), (draft) => {
  draft.element = document.createElement('div')
})

// So is whatever `byIdentity` returns.
const marked = {
  session: byIdentity({ retries: [0] }),
  cache: byIdentity(new Map<string, number[]>()),
  queue: byIdentity([1]),
  table: byIdentity<Record<string, number[]>>({}),
}
expectTypeOf(freeze(marked)).toEqualTypeOf<Readonly<typeof marked>>()
expectTypeOf(thaw(freeze(marked))).toEqualTypeOf<typeof marked>()
expectTypeOf<Freezable<typeof marked>>().toEqualTypeOf<Readonly<typeof marked>>()
produce(freeze(marked), (draft) => void expectTypeOf(draft).toEqualTypeOf<typeof marked>())
declare const declared: { chart: ByIdentity<{ points: number[] }> | null }
freeze(declared).chart?.points.push(1)
declare const dictionary: Record<PropertyKey, number[]>
// @ts-expect-error a dictionary has every key, but no mark
freeze(dictionary).a.push(1)

interface Extras {}
declare const extended: { a: number[] } & Extras & Record<never, string>
// @ts-expect-error nor has an intersection with other types that are empty
freeze(extended).a.push(1)

// The mark gets in the way of neither `keyof` nor assignment.
export let counts = byIdentity({ a: 1 })
counts = { a: 2 }
expectTypeOf<keyof typeof counts>().toEqualTypeOf<'a'>()
export const asDictionary: Record<string, number> = counts
export const same = <T extends object>(object: T): T => byIdentity(object)

// `castMutable` gives what a library that only reads asks for.
interface Series {
  points: [x: number, y: number][]
  labels: Map<string, string[]>
  canvas: HTMLCanvasElement
}
declare const series: Series[]
expectTypeOf(castMutable(freeze(series))).toEqualTypeOf<Series[]>()
