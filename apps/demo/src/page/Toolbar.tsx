import { useSelector } from '@selfsame/react'
import type { ReactNode } from 'react'
import { redo, undo } from '../actions.ts'
import { history } from '../by-value/state.ts'
import { SIDE_LABELS, SIDE_NAMES } from '../side.ts'
import { status } from '../status.ts'
import { AirportSearch } from './AirportSearch.tsx'
import { Button } from './Button.tsx'

export function Toolbar(): ReactNode {
  const shown = useSelector(status, (state) => state.shown)
  const canUndo = useSelector(history.canUndo)
  const canRedo = useSelector(history.canRedo)
  return (
    <div className="toolbar">
      <div className="switch" role="radiogroup" aria-label="Version to show">
        {SIDE_NAMES.map((side) => (
          <label key={side} className={side}>
            <input
              type="radio"
              name="side"
              checked={side === shown}
              onChange={() => status.at('shown').set(side)}
            />
            {SIDE_LABELS[side]}
          </label>
        ))}
      </div>
      <p>
        Both versions get every action. <mark className={shown}>Highlights</mark> show what the last one
        rendered.
      </p>
      <AirportSearch />
      <Button isOff={!canUndo} onClick={undo}>
        Undo
      </Button>
      <Button isOff={!canRedo} onClick={redo}>
        Redo
      </Button>
    </div>
  )
}
