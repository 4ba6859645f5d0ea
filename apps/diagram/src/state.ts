import { persist } from '@selfsame/persist'
import { computed, createHistory, createStore } from '@selfsame/selectors'
import type { Edge, Node } from '@xyflow/react'

export type Box = Node<{ label: string }, 'box'>

export interface Diagram {
  nodes: Box[]
  edges: Edge[]
}

export function createBox(id: string, label: string, x: number, y: number): Box {
  return { id, type: 'box', position: { x, y }, data: { label } }
}

export const diagram = createStore<Diagram>({
  nodes: [
    createBox('idea', 'Idea', 0, 90),
    createBox('sketch', 'Sketch', 240, 0),
    createBox('research', 'Research', 240, 180),
    createBox('build', 'Build', 480, 90),
  ],
  edges: [
    { id: 'idea-sketch', source: 'idea', target: 'sketch' },
    { id: 'idea-research', source: 'idea', target: 'research' },
    { id: 'sketch-build', source: 'sketch', target: 'build' },
  ],
})

export const history = createHistory(diagram, { limit: 200 })

/** Why the diagram could not be loaded or saved. */
export const problem = createStore('')

persist(diagram, {
  key: 'selfsame-diagram',
  storage: () => localStorage,
  onError: (error) => problem.set(`The diagram may not be saved. ${String(error)}`),
})

/** The id of the box whose name is being typed. */
export const renaming = createStore<string | null>(null)

/** The ids of the selected boxes and arrows. They are this tab's own, so they are neither saved nor undone. */
export const selection = createStore(new Set<string>())

function marked<Item extends { id: string }>(item: Item): Item {
  return selection.get().has(item.id) ? { ...item, selected: true } : item
}

/** The diagram as React Flow wants it, with the selection in its nodes and edges. */
export const shown = computed(() => ({
  nodes: diagram.get().nodes.map(marked),
  edges: diagram.get().edges.map(marked),
}))
