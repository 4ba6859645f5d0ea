// @vitest-environment happy-dom
import { useSelector } from '@selfsame/react'
import { act, render } from '@testing-library/react'
import { Suspense, startTransition, use, useState } from 'react'
import { expect, test } from 'vitest'
import { forbidWarnings, ownReadable } from './helpers.jsx'

forbidWarnings()

const double = (n) => n * 2

test('a render that meets a change before its notice shows it, with no warning', () => {
  const source = ownReadable(1)
  const Double = () => useSelector(source, double)
  const { container, rerender } = render(<Double />)
  source.set(2)
  rerender(<Double />)
  expect(container.textContent).toBe('4')
  act(() => (source.set(3), source.notify()))
  expect(container.textContent).toBe('6')
})

test('the notice still counts if the render that met the change is never shown', async () => {
  const source = ownReadable(1)
  const never = new Promise(() => {})
  const Wait = () => use(never)
  let setWaiting
  function App() {
    const [isWaiting, set] = useState(false)
    setWaiting = set
    return (
      <Suspense>
        {useSelector(source, double)}
        {isWaiting && <Wait />}
      </Suspense>
    )
  }
  const { container } = render(<App />)
  source.set(2)
  await act(async () => startTransition(() => setWaiting(true)))
  expect(container.textContent).toBe('2')
  await act(async () => source.notify())
  expect(container.textContent).toBe('4')
})
