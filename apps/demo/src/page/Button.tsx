import type { ReactNode } from 'react'

interface Props {
  isOff: boolean
  onClick: () => void
  children: ReactNode
}

/** A button that keeps the keyboard's focus when it is switched off, which a `disabled` one would drop. */
export function Button({ isOff, onClick, children }: Props): ReactNode {
  return (
    <button aria-disabled={isOff} onClick={isOff ? undefined : onClick}>
      {children}
    </button>
  )
}
