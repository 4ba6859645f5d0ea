import type { Draft } from '@selfsame/records'
import type { Gesture } from '@selfsame/selectors'
import {
  type Connection,
  type EdgeChangeset,
  type NodeChangeset,
  type XYPosition,
  addEdge,
} from '@xyflow/react'
import { type Box, type Diagram, createBox, diagram, history, renaming, selection } from './state.ts'

/** One step of the history, with the label that the buttons show. Within a drag, it joins the drag's. */
function step(label: string, recipe: (draft: Draft<Diagram>) => void): void {
  const gesture = history.begin(label)
  diagram.update(recipe)
  gesture.end()
}

let drag: Gesture | undefined

export function startDrag(): void {
  drag ??= history.begin('move')
}

export function endDrag(): void {
  drag?.end()
  drag = undefined
}

/** Takes the selection out of React Flow's changes. */
export function changeSelection(changes: NodeChangeset<Box> | EdgeChangeset): void {
  for (const change of changes.toArray().filter((each) => each.type === 'select')) {
    selection.update((ids) => {
      if (change.selected) ids.add(change.id)
      else ids.delete(change.id)
    })
    changes.remove(change)
  }
}

/** React Flow reports sizes here too, and those are nothing to undo. */
export function changeNodes(changes: NodeChangeset<Box>): void {
  changeSelection(changes)
  function apply(draft: Draft<Diagram>): void {
    draft.nodes = changes.applyTo(draft.nodes)
  }
  if (changes.getByType('position').length) step('move', apply)
  else history.ignore(() => diagram.update(apply))
}

export function addBox({ x, y }: XYPosition): void {
  const { nodes } = diagram.get()
  while (nodes.some(({ position }) => Math.abs(position.x - x) < 170 && Math.abs(position.y - y) < 60))
    y += 20
  step('add', (draft) => {
    draft.nodes.push(createBox(crypto.randomUUID(), 'New box', x, y))
  })
}

export function connect(connection: Connection): void {
  step('connect', (draft) => {
    draft.edges = addEdge(connection, draft.edges)
  })
}

export function startRenaming(): void {
  renaming.set(diagram.get().nodes.find(({ id }) => selection.get().has(id))?.id ?? null)
}

export function rename(id: string, label: string): void {
  step('rename', (draft) => {
    const box = draft.nodes.find((node) => node.id === id)
    if (box && label) box.data.label = label
  })
  renaming.set(null)
}

export function deleteSelection(): void {
  const selected = selection.get()
  selection.set(new Set())
  step('delete', (draft) => {
    draft.nodes = draft.nodes.filter(({ id }) => !selected.has(id))
    const ids = new Set(draft.nodes.map((node) => node.id))
    draft.edges = draft.edges.filter(
      ({ id, source, target }) => !selected.has(id) && ids.has(source) && ids.has(target),
    )
  })
}

const shortcuts: Record<string, (() => void) | undefined> = {
  delete: deleteSelection,
  backspace: deleteSelection,
  f2: startRenaming,
  'ctrl+z': history.undo,
  'ctrl+shift+z': history.redo,
  'ctrl+y': history.redo,
}

export function runShortcut(event: KeyboardEvent): void {
  const modifiers = (event.ctrlKey || event.metaKey ? 'ctrl+' : '') + (event.shiftKey ? 'shift+' : '')
  const action = shortcuts[modifiers + event.key.toLowerCase()]
  // A field keeps its keys, also in a shadow root, where `event.target` would be the host.
  if (!action || drag || event.composedPath()[0] instanceof HTMLInputElement) return
  event.preventDefault()
  action()
}
