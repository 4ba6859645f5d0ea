// React's server renderer needs globals that jsdom lacks, and the packages must be seen to work without them.
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

export function renderToString(element) {
  if (typeof document === 'undefined') return require('react-dom/server').renderToString(element)
  const container = document.createElement('div')
  flushSync(() => createRoot(container).render(element))
  return container.innerHTML
}
