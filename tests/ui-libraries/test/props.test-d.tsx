// Store data as the props of real libraries. Checked by `tsc`, and never run.
import { useSelector } from '@selfsame/react'
import { castMutable, thaw } from '@selfsame/records'
import { createStore } from '@selfsame/selectors'
import { tableFeatures, useTable } from '@tanstack/react-table'
import { type Edge, type Node, ReactFlow, addEdge } from '@xyflow/react'
import type { ColDef } from 'ag-grid-community'
import { AgGridReact } from 'ag-grid-react'
import { Chart, type ChartData } from 'chart.js'
import { type SimulationNodeDatum, forceSimulation } from 'd3-force'
import { Bar } from 'react-chartjs-2'
import { from } from 'solid-js'
import type { Writable } from 'svelte/store'
import { expectTypeOf } from 'vitest'

interface Row {
  id: number
  tags: string[]
}

declare const initial: {
  nodes: Node[]
  edges: Edge[]
  rows: Row[]
  columns: ColDef<Row>[]
  sales: ChartData<'bar', number[], string>
  points: SimulationNodeDatum[]
  name: string
}
const store = createStore(initial)

export function Flow() {
  const { nodes, edges } = useSelector(store)
  // @ts-expect-error React Flow asks for a writable list
  void (<ReactFlow nodes={nodes} />)
  return (
    <ReactFlow
      nodes={castMutable(nodes)}
      edges={castMutable(edges)}
      onNodesChange={(changes) => store.at('nodes').update((draft) => changes.applyTo(draft))}
      onConnect={(connection) => store.at('edges').set(addEdge(connection, castMutable(edges)))}
    />
  )
}

export function Table() {
  const rows = useSelector(store.at('rows'))
  const table = useTable({
    features: tableFeatures({}),
    columns: [{ accessorKey: 'id' }],
    data: castMutable(rows),
  })
  expectTypeOf(table.getRowModel().rows[0].original).toEqualTypeOf<Row>()
  return null
}

export function Grid() {
  const { rows, columns } = useSelector(store)
  // @ts-expect-error AG Grid asks for a writable list
  void (<AgGridReact<Row> rowData={rows} />)
  return <AgGridReact<Row> rowData={castMutable(rows)} columnDefs={castMutable(columns)} />
}

export function Sales() {
  const sales = useSelector(store.at('sales'))
  // @ts-expect-error Chart.js asks for writable lists
  void (<Bar data={sales} />)
  void (<Bar data={castMutable(sales)} />)
  return <Bar data={thaw(sales)} />
}

void new Chart('sales', { type: 'bar', data: thaw(store.get().sales) })
forceSimulation(thaw(store.get().points))

expectTypeOf(from(store.at('name'), '')()).toEqualTypeOf<string>()
expectTypeOf(store.at('name')).toExtend<Pick<Writable<string>, 'subscribe' | 'set'>>()
