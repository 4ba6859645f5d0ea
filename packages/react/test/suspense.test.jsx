// @vitest-environment happy-dom
import { useSelector } from '@selfsame/react'
import { createStore } from '@selfsame/selectors'
import { act, render } from '@testing-library/react'
import { Suspense } from 'react'
import { expect, test } from 'vitest'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

test.each([
  ['a hoisted selector', (store, selector) => [store, selector]],
  ['a derived value', (store, selector) => [store.select(selector)]],
])(
  '%s that throws a promise shows the fallback, and its result once that resolves',
  async (_, argumentsOf) => {
    const names = new Map([[1, 'Ann']])
    let finish
    const loading = new Promise((resolve) => (finish = resolve)).then(() => names.set(2, 'Bo'))
    const store = createStore({ id: 1 })
    const selection = argumentsOf(store, ({ id }) => {
      if (!names.has(id)) throw loading
      return names.get(id)
    })
    let renders = 0
    function Name() {
      if (++renders > 20) throw new Error('Rendered without end')
      return useSelector(...selection)
    }
    const { container } = render(<Suspense fallback="waiting" children={<Name />} />)
    await act(async () => store.set({ id: 2 }))
    expect(container.textContent).toBe('waiting')
    await act(async () => finish())
    expect(container.textContent).toBe('Bo')
  },
)
