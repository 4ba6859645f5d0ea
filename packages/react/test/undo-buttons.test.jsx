// @vitest-environment happy-dom
import { useSelector } from '@selfsame/react'
import { createHistory, createStore } from '@selfsame/selectors'
import { act } from '@testing-library/react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { forbidWarnings } from './helpers.jsx'

forbidWarnings()

test('an undo button that hydrates after a write starts as the server rendered it, and then undoes', async () => {
  const store = createStore('first')
  const history = createHistory([store])
  const Text = () => <p>{useSelector(store)}</p>
  function Toolbar() {
    const text = useSelector(store)
    return (
      <button onClick={history.undo}>
        {useSelector(history.canUndo) ? `Undo ${text}` : 'Nothing to undo'}
      </button>
    )
  }
  const [text, toolbar] = [<Text key="text" />, <Toolbar key="toolbar" />].map((app) => ({
    app,
    element: Object.assign(document.createElement('div'), { innerHTML: renderToString(app) }),
  }))
  const errors = []
  const roots = []
  const hydrate = ({ element, app }) =>
    act(async () =>
      roots.push(hydrateRoot(element, app, { onRecoverableError: (error) => errors.push(error) })),
    )

  await hydrate(text)
  act(() => store.set('second'))
  await hydrate(toolbar)
  expect([errors, toolbar.element.textContent]).toEqual([[], 'Undo second'])
  await act(async () => toolbar.element.firstChild.click())
  expect([text.element.textContent, toolbar.element.textContent]).toEqual(['first', 'Nothing to undo'])
  act(() => roots.forEach((root) => root.unmount()))
})
