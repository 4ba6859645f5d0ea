import { createStore } from '@selfsame/selectors'

export const LABELS = ['Bug', 'Design', 'Docs']

export interface Card {
  id: string
  title: string
  labels: Set<string>
  plan: { due: string; notes: string }
  checklist: { id: string; text: string; done: boolean }[]
}

export interface Column {
  id: string
  title: string
  cards: Card[]
}

export function createCard(title: string, details?: Partial<Card>): Card {
  const plan = { due: '', notes: '' }
  return { id: crypto.randomUUID(), title, labels: new Set(), plan, checklist: [], ...details }
}

const checklist = [
  { id: 'screens', text: 'List the screens', done: true },
  { id: 'colours', text: 'Pick the colours', done: false },
]
const todo = [
  createCard('Write the welcome page', { id: 'welcome', labels: new Set(['Docs']) }),
  createCard('Fix the date picker', { id: 'picker', labels: new Set(['Bug', 'Design']) }),
]
const doing = [createCard('Draw the dark theme', { id: 'theme', labels: new Set(['Design']), checklist })]

export const board = createStore<{ columns: Column[] }>({
  columns: [
    { id: 'todo', title: 'To do', cards: todo },
    { id: 'doing', title: 'Doing', cards: doing },
    { id: 'done', title: 'Done', cards: [] },
  ],
})
