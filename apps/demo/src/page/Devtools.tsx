import { type ReactNode, useEffect, useRef, useState } from 'react'

type Open = (element: HTMLElement) => () => void

/** The button that opens the devtools. Their code is fetched by its first press. */
export function Devtools(): ReactNode {
  const [open, setOpen] = useState<Open>()
  const [hasFailed, setFailed] = useState(false)
  const panel = useRef<HTMLDivElement>(null)
  useEffect(() => open?.(panel.current!), [open])

  function toggle(): void {
    if (open) return setOpen(undefined)
    import('../devtools.ts').then(
      ({ openDevtools }) => setOpen(() => openDevtools),
      () => setFailed(true),
    )
  }

  return (
    <aside className="devtools" aria-label="Devtools">
      {hasFailed && !open && <p role="alert">The devtools could not be loaded. Reload the page.</p>}
      <button onClick={toggle}>{open ? 'Close the devtools' : 'Open the devtools'}</button>
      {open && <div ref={panel} />}
    </aside>
  )
}
