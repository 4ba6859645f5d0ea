import { useSelector } from '@selfsame/react'
import { Handle, type NodeProps, Position } from '@xyflow/react'
import type { KeyboardEvent, ReactNode } from 'react'
import { rename } from './actions.ts'
import { type Box, renaming } from './state.ts'

export function BoxNode({ id, data }: NodeProps<Box>): ReactNode {
  const isRenaming = useSelector(renaming, (current) => current === id)

  function onKeyDown({ key, currentTarget: input, nativeEvent }: KeyboardEvent<HTMLInputElement>): void {
    if (nativeEvent.isComposing) return
    if (key === 'Escape') input.value = data.label
    if (key === 'Escape' || key === 'Enter') input.closest<HTMLElement>('.react-flow__node')?.focus()
  }

  return (
    <>
      <Handle type="target" position={Position.Left} />
      {isRenaming ? (
        <input
          className="nodrag"
          aria-label="Name"
          defaultValue={data.label}
          autoFocus
          onFocus={(event) => event.target.select()}
          onBlur={(event) => rename(id, event.target.value.trim())}
          onKeyDown={onKeyDown}
        />
      ) : (
        data.label
      )}
      <Handle type="source" position={Position.Right} />
    </>
  )
}
