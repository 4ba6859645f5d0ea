import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { type Case, type Contender, type Suite, contendersFrom, trial } from '../case.ts'
import { sameJson } from '../data/checks.ts'
import { numberedFlights } from '../data/documents.ts'
import { parsed, times } from '../data/sequences.ts'
import { type MakeStack, boardFor } from '../react/board.tsx'
import { renderingAgain } from '../react/paths.tsx'
import { type EventKind, Server } from '../react/server.ts'
import {
  keepingUnchanged,
  normalised,
  withListeners,
  withRedux,
  withRegistry,
  withSelectors,
  withStore,
  withZustand,
} from '../react/stacks.tsx'
import { type Target, ahead, faster, noSlower, within } from '../targets.ts'

/** Times each event from its write until React has changed the DOM. */
export function rendering(kinds: readonly EventKind[], makeStack: MakeStack): Contender {
  return (context) => {
    const flights = numberedFlights(context, context.size(2000))
    const stack = makeStack(parsed(flights))
    const server = new Server(flights)
    const container = document.body.appendChild(document.createElement('main'))
    // Laying out and painting it between turns would take the processor from the next contender.
    container.hidden = true
    flushSync(() => createRoot(container).render(boardFor(stack)))
    const heading = container.querySelector('h1')!
    const shownRows = (): string[] => Array.from(container.querySelectorAll('li'), (row) => row.textContent)
    return trial({
      warmUpMs: 1000,
      operations: kinds.length,
      input: () => kinds.map((kind) => ({ send: server.next(kind), heading: server.heading })),
      run: (events) =>
        events.map(({ send }) => {
          flushSync(() => send(stack))
          return heading.textContent
        }),
      // The heading is checked after each event, and every row once the whole batch has run.
      check: (headings, events) =>
        events.every((event, at) => headings[at] === event.heading) && sameJson(shownRows(), server.rows),
    })
  }
}

const HOISTED = 'itself with hoisted paths'
const REDUX = 'Redux Toolkit with reselect'
const ZUSTAND = 'zustand with immer'

const stacks = {
  selfsame: withStore,
  'itself with a selector for each row': withSelectors,
  'itself with a Registry': withRegistry,
  [REDUX]: withRedux(keepingUnchanged),
  [ZUSTAND]: withZustand(keepingUnchanged),
  'React alone, editing in place': withListeners,
}

/** Also the peers as they come, with no code to keep a refetch's unchanged rows. */
const refetchingStacks = {
  ...stacks,
  [`${REDUX}, replacing every row`]: withRedux(normalised),
  [`${ZUSTAND}, replacing every row`]: withZustand(normalised),
}

function reactCase(label: string, kinds: readonly EventKind[], targets: readonly Target[] = []): Case {
  return {
    name: `React, 2,000 rows: ${label}`,
    needsPage: true,
    contenders: contendersFrom(kinds.includes('refetch') ? refetchingStacks : stacks, (stack) =>
      rendering(kinds, stack),
    ),
    targets,
  }
}

const edits = times<EventKind>(4, () => 'edit')

export const suite: Suite = {
  title: 'A React application',
  cases: [
    reactCase('edit', ['edit'], [noSlower(REDUX), faster(2, ZUSTAND)]),
    reactCase('insert', ['insert']),
    reactCase('refetch', ['refetch'], [ahead(REDUX), ahead(ZUSTAND)]),
    reactCase(
      'mix',
      [...edits, 'insert', ...edits, 'insert', ...edits, 'insert', ...edits, 'refetch'],
      [faster(1.25, ZUSTAND)],
    ),
    {
      name: 'React, 2,000 rows: all render again, each with an inline path',
      needsPage: true,
      contenders: { selfsame: renderingAgain(false), [HOISTED]: renderingAgain(true) },
      targets: [within(1.1, HOISTED)],
    },
  ],
}
