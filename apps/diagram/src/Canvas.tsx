import { useSelector } from '@selfsame/react'
import { castMutable } from '@selfsame/records'
import { Background, Controls, MarkerType, ReactFlow } from '@xyflow/react'
import type { ReactNode } from 'react'
import { changeNodes, changeSelection, connect, endDrag, startDrag } from './actions.ts'
import { BoxNode } from './BoxNode.tsx'
import { renaming, shown } from './state.ts'

const nodeTypes = { box: BoxNode }
const edgeOptions = { markerEnd: { type: MarkerType.ArrowClosed, color: 'var(--edge)' } }

export function Canvas(): ReactNode {
  const { nodes, edges } = useSelector(shown)
  return (
    <main>
      <ReactFlow
        nodes={castMutable(nodes)}
        edges={castMutable(edges)}
        nodeTypes={nodeTypes}
        defaultEdgeOptions={edgeOptions}
        onNodesChange={changeNodes}
        onEdgesChange={changeSelection}
        onNodeDragStart={startDrag}
        onNodeDragStop={endDrag}
        onConnect={connect}
        onNodeDoubleClick={(_, node) => renaming.set(node.id)}
        deleteKeyCode={null}
        fitView
        fitViewOptions={{ maxZoom: 1.25 }}
      >
        <Background gap={20} size={1.5} />
        <Controls showInteractive={false} />
      </ReactFlow>
    </main>
  )
}
