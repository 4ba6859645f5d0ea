// Checked by `tsc`, and never run.
import { Registry } from '@selfsame/registry'
import { type Readable, createSelector, createStore, reactive, stable } from '@selfsame/selectors'
import { derived } from 'svelte/store'
import { expectTypeOf } from 'vitest'

interface State {
  user: { name: string }
  draft?: { text: string }
  rows: { id: number }[]
  seats: Map<[number, string], boolean>
}
declare const initial: State
const store = createStore(initial)

expectTypeOf(store.at('user', 'name').get()).toEqualTypeOf<string>()
expectTypeOf(store.at('draft', 'text').get()).toEqualTypeOf<string | undefined>()
expectTypeOf(store.at('rows', 0, 'id').get()).toEqualTypeOf<number | undefined>()
expectTypeOf(store.at('seats', [1, 'A']).get()).toEqualTypeOf<boolean | undefined>()
expectTypeOf(store.select((state) => state.rows.length)).toEqualTypeOf<Readable<number>>()
store.set({ ...store.get(), rows: [] })
store.at('rows').update((rows) => void rows.push({ id: 1 }))
createStore(0).update((count) => count + 1)
createStore(false).set(true)
derived(store.at('user'), (user) => user.name)
// @ts-expect-error there is no such key
store.at('user', 'nmae')
// @ts-expect-error a name is a string
store.at('user', 'name').set(1)
// @ts-expect-error state is read-only
store.get().rows.push({ id: 1 })

const users = reactive(
  new Registry({
    key: (user: { id: number; team: string }) => user.id,
    indexes: { team: (user) => user.team },
  }),
)
expectTypeOf(users.where('team', 'ops')[0].id).toEqualTypeOf<number>()
// @ts-expect-error there is no such index
users.where('taem', 'ops')

const selectRows = createSelector(
  [(state: State) => state.rows, (_: State, range: { min: number }) => range],
  (rows, range) => rows.filter((row) => row.id >= range.min),
)
expectTypeOf(selectRows(initial, { min: 1 })).toEqualTypeOf<{ id: number }[]>()
// @ts-expect-error the range is missing
selectRows(initial)
const selectCount = createSelector(
  selectRows,
  (state: { bonus: number }) => state.bonus,
  (rows, bonus) => rows.length + bonus,
)
expectTypeOf(selectCount({ ...initial, bonus: 1 }, { min: 1 })).toEqualTypeOf<number>()
// @ts-expect-error the state must suit every input
selectCount(initial, { min: 1 })
expectTypeOf(stable((state: State) => [state.user.name])).toEqualTypeOf<(state: State) => string[]>()

export function keep<T>(value: T): void {
  const kept = createStore(value)
  kept.set(value)
  kept.set(kept.get())
}
export function file<T extends { id: number }>(item: T): void {
  new Registry({ key: (entity: T) => entity.id }).add(item)
}
