import { useSelector } from '@selfsame/react'
import { useReactFlow } from '@xyflow/react'
import { type ReactNode, useEffect } from 'react'
import { addBox, deleteSelection, runShortcut, startRenaming } from './actions.ts'
import { history, problem, shown } from './state.ts'

export function Toolbar(): ReactNode {
  const { screenToFlowPosition } = useReactFlow()
  const selected = useSelector(shown, ({ nodes, edges }) => ({
    boxes: nodes.filter((node) => node.selected).length,
    arrows: edges.filter((edge) => edge.selected).length,
  }))
  const next = useSelector(history.steps, ({ undo, redo }) => ({ undo: undo[0], redo: redo[0] }))
  const message = useSelector(problem)
  useEffect(() => {
    addEventListener('keydown', runShortcut)
    return () => removeEventListener('keydown', runShortcut)
  }, [])

  return (
    <header>
      <h1>Diagram</h1>
      <button className="primary" onClick={() => addBox(screenToFlowPosition({ x: 40, y: innerHeight / 4 }))}>
        Add box
      </button>
      <button disabled={selected.boxes !== 1} onClick={startRenaming}>
        Rename
      </button>
      <button disabled={!selected.boxes && !selected.arrows} onClick={deleteSelection}>
        Delete
      </button>
      <div className="history">
        <button disabled={!next.undo} onClick={history.undo}>
          Undo {next.undo}
        </button>
        <button disabled={!next.redo} onClick={history.redo}>
          Redo {next.redo}
        </button>
      </div>
      {message && <p role="alert">{message}</p>}
    </header>
  )
}
