// Checked by `tsc`, and never run. The exports have no annotations, so that their declarations must be written.
import { createEntityAdapter, lruMemoize } from '@reduxjs/toolkit'
import { createSelector, createStructuredSelector } from '@selfsame/selectors'
import { expectTypeOf } from 'vitest'

export interface Todo {
  id: number
  done: boolean
}
export interface State {
  todos: Todo[]
  user: string
}
declare const state: State

export const createAppSelector = createSelector.withTypes<State>()
export const selectTodo = createAppSelector([(all) => all.todos, (_, id: number) => id], (todos, id) =>
  todos.find((todo) => todo.id === id),
)
expectTypeOf(selectTodo(state, 1)).toEqualTypeOf<Todo | undefined>()
expectTypeOf(selectTodo.resultFunc).toEqualTypeOf<(todos: Todo[], id: number) => Todo | undefined>()
expectTypeOf(selectTodo.dependencies[0](state)).toEqualTypeOf<Todo[]>()
expectTypeOf(selectTodo.lastResult()).toEqualTypeOf<Todo | undefined>()
expectTypeOf(selectTodo.recomputations()).toBeNumber()
// @ts-expect-error the id is missing
selectTodo(state)
// @ts-expect-error the state has no such part
createAppSelector([(all) => all.settings], (settings) => settings)

export const selectCount = createAppSelector(
  (all: State) => all.todos,
  (todos) => todos.length,
)
expectTypeOf(selectCount(state)).toBeNumber()

createSelector([selectCount], String, {
  memoize: lruMemoize,
  memoizeOptions: { maxSize: 10 },
  devModeChecks: { identityFunctionCheck: 'never' },
})

export const selectPage = createStructuredSelector({
  count: selectCount,
  todo: selectTodo,
  theme: (all: { theme: string }) => all.theme,
})
expectTypeOf(selectPage({ ...state, theme: 'dark' }, 1)).toEqualTypeOf<{
  count: number
  todo: Todo | undefined
  theme: string
}>()
// @ts-expect-error the state must suit every input
selectPage(state, 1)
// @ts-expect-error the id is missing
selectPage({ ...state, theme: 'dark' })

export const createAppStructured = createStructuredSelector.withTypes<State>()
expectTypeOf(createAppStructured({ user: (all) => all.user }, createAppSelector)(state).user).toBeString()

createEntityAdapter<Todo>().getSelectors(undefined, { createSelector })
export const combineTodo = selectTodo.resultFunc
