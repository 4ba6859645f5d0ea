import { useSelector } from '@selfsame/react'
import type { ReactNode, UIEvent } from 'react'
import { Pane as ReactByReference } from '../by-reference/Pane.tsx'
import VueByReference from '../by-reference/Pane.vue'
import { Pane as ReactByValue } from '../by-value/Pane.tsx'
import VueByValue from '../by-value/Pane.vue'
import { SIDE_NAMES } from '../side.ts'
import { status } from '../status.ts'
import { VueApp } from './VueApp.tsx'

// Made once, so that the page's own renders never reach the panes that are being measured.
const PANES = {
  reference: (
    <>
      <ReactByReference />
      <VueApp root={VueByReference} />
    </>
  ),
  value: (
    <>
      <ReactByValue />
      <VueApp root={VueByValue} />
    </>
  ),
}

/** Both sides stay mounted and laid out, one over the other, so the hidden one's renders are real too. */
export function Panes(): ReactNode {
  const shown = useSelector(status, (state) => state.shown)
  return (
    <div className="sides" onScrollCapture={mirrorScroll}>
      {SIDE_NAMES.map((side) => (
        <div key={side} className={`side ${side}`} data-side={side} inert={side !== shown}>
          {PANES[side]}
        </div>
      ))}
    </div>
  )
}

/** Scrolls a table's hidden twin with it. The counts are only comparable if both hold the same rows. */
function mirrorScroll({ target, currentTarget }: UIEvent): void {
  const tablesIn = (side: string): Element[] => [...currentTarget.querySelectorAll(`${side} .flights`)]
  const table = target as Element
  const position = tablesIn('.side:not([inert])').indexOf(table)
  if (position >= 0) tablesIn('.side[inert]')[position].scrollTop = table.scrollTop
}
