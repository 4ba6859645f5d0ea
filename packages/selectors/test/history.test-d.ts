import { Registry } from '@selfsame/registry'
import { type History, type Readable, computed, createHistory, createStore } from '@selfsame/selectors'
import { expectTypeOf } from 'vitest'

const store = createStore({ document: { title: '' }, zoom: 1 })
const shapes = new Registry({
  key: (shape: { id: number; layer: number }) => shape.id,
  indexes: { layer: (shape) => shape.layer },
})

const history = createHistory([store, store.at('document'), shapes], { limit: 100, mergeWithin: 500 })
expectTypeOf(history).toExtend<History>()
expectTypeOf(history.undo()).toEqualTypeOf<boolean>()
expectTypeOf(history.canRedo).toEqualTypeOf<Readable<boolean>>()
expectTypeOf(history.ignore(() => 1)).toEqualTypeOf<number>()
expectTypeOf(history.steps.get().undo).toEqualTypeOf<readonly (string | undefined)[]>()
history.begin('Move').end()
createHistory(store.at('zoom'))

// @ts-expect-error A derived value cannot be written to.
createHistory([computed(() => 1)])
// @ts-expect-error There is no such option.
createHistory([store], { merge: 500 })
