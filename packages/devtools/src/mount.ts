import { ValueError } from '@selfsame/core'
import { invalidArgument } from '@selfsame/core/internal/checks'
import { h, render } from 'preact'
import { Dock } from './panel/dock.ts'
import { Panel } from './panel/panel.ts'
import { STYLES } from './panel/styles.ts'

/** A DOM element, described so that a program needs no DOM types to import this package. */
interface Container {
  readonly nodeType: number
  appendChild(node: never): unknown
}

/** For each element that has been given a panel, the function that removes it. */
const mounted = new WeakMap<object, () => void>()

/**
 * Shows what `inspect` records. With no argument, it adds a button to the corner of the page, which opens the panel.
 * Given an element, the panel is open, and fills it. A second call for the same place replaces the first. Returns
 * the function that removes it. It throws where there is no page, as on a server.
 */
export function mountDevtools(element?: Container): () => void {
  if (typeof document === 'undefined') {
    throw new ValueError('unsupported', 'mountDevtools needs a page', {
      advice: 'Call it only in the browser.',
    })
  }
  if (element !== undefined && typeof element?.appendChild !== 'function') {
    throw invalidArgument("mountDevtools's argument", 'an element', element)
  }
  const host = document.createElement('selfsame-devtools')
  const parent = (element as Element | undefined) ?? document.body ?? document.documentElement
  mounted.get(parent)?.()
  parent.appendChild(host)
  const root = host.attachShadow({ mode: 'open' })
  // Unlike a style element, this passes any content security policy.
  const sheet = new (host.ownerDocument.defaultView ?? window).CSSStyleSheet()
  sheet.replaceSync(STYLES)
  root.adoptedStyleSheets = [sheet]
  // The page sees these as coming from the host, which is no text field, so its shortcuts would act on them.
  for (const type of ['keydown', 'keyup', 'keypress'])
    root.addEventListener(type, (event) => event.stopPropagation())
  host.setAttribute('role', 'region')
  host.setAttribute('aria-label', 'Selfsame devtools')
  host.toggleAttribute('docked', !element)
  render(element ? h(Panel, { onClose: undefined }) : h(Dock, {}), root)

  function unmount(): void {
    render(null, root)
    host.remove()
  }
  mounted.set(parent, unmount)
  return unmount
}
