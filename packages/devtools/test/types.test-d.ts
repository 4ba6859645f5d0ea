import { inspect, mountDevtools } from '@selfsame/devtools'
import { memoize } from '@selfsame/memo'
import { Registry } from '@selfsame/registry'
import { createSelector, createStore } from '@selfsame/selectors'

const store = createStore({ count: 0 })

export const stop: () => void = inspect({
  store,
  count: store.at('count'),
  doubled: store.select((state) => state.count * 2),
  users: new Registry({ key: (user: { id: number }) => user.id }),
  area: memoize((side: number) => side * side),
  label: createSelector([(state: { count: number }) => state.count], (count) => `${count}`),
})

// @ts-expect-error: a plain function is not memoised
inspect({ area: (side: number) => side * side })
// @ts-expect-error: a source needs a name
inspect(store)

export const unmount: () => void = mountDevtools(document.createElement('div'))
// @ts-expect-error: the element may be missing
mountDevtools(document.getElementById('panel'))
