import { type ComponentChild, h } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { positionAfter } from './controls.ts'
import { Panel } from './panel.ts'

/** Heights, in hundredths of the window's. */
const LOWEST = 20
const HIGHEST = 95

/** A button in the page's corner, and the panel that it opens along the bottom. */
export function Dock(): ComponentChild {
  // It is `undefined` until it is first opened, so that mounting leaves the focus where it is.
  const [isOpen, setOpen] = useState<boolean>()
  const [height, setHeight] = useState(42)
  const dock = useRef<HTMLElement>(null)
  useLayoutEffect(() => {
    if (isOpen !== undefined) dock.current!.querySelector<HTMLElement>('.launcher, [role=tab]')!.focus()
  }, [isOpen])

  function onKeyDown({ key, defaultPrevented }: KeyboardEvent): void {
    if (key === 'Escape' && !defaultPrevented) setOpen(false)
  }

  if (!isOpen) {
    return h(
      'div',
      { ref: dock },
      h('button', { class: 'launcher', onClick: () => setOpen(true) }, 'Selfsame devtools'),
    )
  }
  return h(
    'div',
    { ref: dock, class: 'dock', style: { height: `${height}vh` }, onKeyDown },
    h(Edge, { height, onResize: (next) => setHeight(Math.round(Math.max(LOWEST, Math.min(HIGHEST, next)))) }),
    h(Panel, { onClose: () => setOpen(false) }),
  )
}

interface EdgeProps {
  readonly height: number
  readonly onResize: (height: number) => void
}

/** The dock's top edge, which is dragged, or moved with the arrow keys. */
function Edge({ height, onResize }: EdgeProps): ComponentChild {
  return h('div', {
    role: 'separator',
    tabIndex: 0,
    'aria-label': 'Height of the panel',
    'aria-valuenow': height,
    'aria-valuemin': LOWEST,
    'aria-valuemax': HIGHEST,
    onPointerDown(event: PointerEvent) {
      event.preventDefault()
      ;(event.target as Element).setPointerCapture(event.pointerId)
    },
    onPointerMove(event: PointerEvent) {
      const isDragged = (event.target as Element).hasPointerCapture(event.pointerId)
      if (isDragged) onResize(100 - (100 * event.clientY) / innerHeight)
    },
    onKeyDown(event: KeyboardEvent) {
      const top = positionAfter(event, 100 - height, 100)
      if (top !== undefined) onResize(100 - top)
    },
  })
}
