import { type Readable, type Store, createStore } from '@selfsame/selectors'
import { expectTypeOf } from 'vitest'

interface State {
  rows: { id: number; tags: string[] }[]
  seats: Map<string, Date>
  name: string
  user?: { name: string }
}

declare function stateOf<T>(store: Store<T>): T
declare function valueOf<T>(readable: Readable<T>): T
declare const initial: State
const store = createStore(initial)

// A path is a store to generic code, with the same type argument.
expectTypeOf(stateOf(store.at('rows'))).toEqualTypeOf<State['rows']>()
expectTypeOf(stateOf(store.at('seats'))).toEqualTypeOf<State['seats']>()
expectTypeOf(stateOf(store.at('user'))).toEqualTypeOf<State['user']>()
expectTypeOf(valueOf(store.at('name'))).toEqualTypeOf<string>()
type Held<S> = S extends Store<infer T> ? T : never
const rows = store.at('rows')
expectTypeOf<Held<typeof rows>>().toEqualTypeOf<State['rows']>()

// And any store fits where a path stood.
let name = store.at('name')
name = createStore('Ann' as string)
expectTypeOf(name).toEqualTypeOf<Store<string>>()

store.at('seats', 'A1').delete()
