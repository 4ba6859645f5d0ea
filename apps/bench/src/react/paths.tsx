import { useSelector } from '@selfsame/react'
import { createStore } from '@selfsame/selectors'
import type { ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { type Contender, trial } from '../case.ts'
import { numberedFlights } from '../data/documents.ts'

/** Times a render of every row with no write, in which a row's path is made anew, or was made beforehand. */
export function renderingAgain(isHoisted: boolean): Contender {
  return (context) => {
    const rows = numberedFlights(context, context.size(2000))
    const store = createStore({ rows })
    const hoisted = isHoisted ? rows.map((_, at) => store.at('rows', at)) : undefined
    const total = rows.reduce((sum, { delay }) => sum + delay, 0)
    let shown = 0

    function Row({ at }: { at: number }): ReactElement {
      const { delay } = useSelector(hoisted?.[at] ?? store.at('rows', at))!
      shown += delay
      return <li>{delay}</li>
    }

    const container = document.body.appendChild(document.createElement('ul'))
    container.hidden = true
    const root = createRoot(container)
    function run(): number {
      shown = 0
      flushSync(() => root.render(rows.map((_, at) => <Row key={at} at={at} />)))
      return shown
    }
    run()
    return trial({ warmUpMs: 1000, input: () => undefined, run, check: (sum) => sum === total })
  }
}
