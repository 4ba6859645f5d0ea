import { type ComponentChild, h } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { Panel } from './panel.ts'

/** A button in the page's corner, and the panel that it opens along the bottom. */
export function Dock(): ComponentChild {
  // It is `undefined` until it is first opened, so that mounting leaves the focus where it is.
  const [isOpen, setOpen] = useState<boolean>()
  const dock = useRef<HTMLElement>(null)
  useLayoutEffect(() => {
    if (isOpen !== undefined) dock.current!.querySelector<HTMLElement>('.launcher, [role=tab]')!.focus()
  }, [isOpen])

  function onKeyDown({ key, defaultPrevented }: KeyboardEvent): void {
    if (key === 'Escape' && isOpen && !defaultPrevented) setOpen(false)
  }

  if (isOpen)
    return h('div', { ref: dock, class: 'dock', onKeyDown }, h(Panel, { onClose: () => setOpen(false) }))
  const launcher = h('button', { class: 'launcher', onClick: () => setOpen(true) }, 'Selfsame devtools')
  return h('div', { ref: dock, role: 'region', 'aria-label': 'Selfsame devtools' }, launcher)
}
