import { useSelector } from '@selfsame/react'
import type { ReactNode } from 'react'
import { filter, refetch } from '../actions.ts'
import { query } from '../by-value/state.ts'
import { DELAY, wholeRange } from '../query/options.ts'
import { status } from '../status.ts'
import { LATE } from '../table.ts'
import { Button } from './Button.tsx'
import { RenameForm } from './RenameForm.tsx'

export function Experiments(): ReactNode {
  const { hasData, isFetching, isRefetch, fetchError } = useSelector(status)
  const hasLoadFailed = fetchError !== undefined && !isRefetch
  const { origins, delay } = useSelector(query)
  const [earliest, latest] = wholeRange(DELAY)
  const onlyLate = delay[0] >= LATE

  const reorder = (): void => filter({ origins: new Set([...origins].reverse()) }, 'Reordered the airports')
  const toggleLate = (): void => filter({ delay: [onlyLate ? earliest : LATE, latest] })

  return (
    <ol className="experiments" aria-label="Actions to try">
      <li>
        <Button isOff={isFetching || hasLoadFailed} onClick={() => void refetch()}>
          {isFetching && isRefetch ? 'Refetching…' : 'Refetch'}
        </Button>
        <p>A fresh copy of all the data, with one simulated new flight and three changed.</p>
      </li>
      <li>
        <Button isOff={!hasData || origins.size < 2} onClick={reorder}>
          Reorder the airports
        </Button>
        <p>
          {origins.size < 2
            ? 'Pick two or more airports below first.'
            : 'The same airports, picked in another order, are the same query.'}
        </p>
      </li>
      <li>
        <Button isOff={!hasData} onClick={toggleLate}>
          {onlyLate ? 'Show all delays again' : 'Show late flights'}
        </Button>
        <p>Press it twice. The way back is a new object, but not a new question.</p>
      </li>
      <li>
        <RenameForm isOff={!hasData} />
        <p>Only its rows render. A careful store ties here.</p>
      </li>
    </ol>
  )
}
