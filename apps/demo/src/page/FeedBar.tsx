import { useSelector } from '@selfsame/react'
import type { ReactNode } from 'react'
import { switchData } from '../actions.ts'
import { LARGE } from '../data/download.ts'
import { feed, startFeed, stopFeed } from '../feed.ts'
import { formatFlights, formatNumber } from '../format.ts'
import { SIDE_LABELS, SIDE_NAMES } from '../side.ts'
import { status } from '../status.ts'
import { Button } from './Button.tsx'

export function FeedBar(): ReactNode {
  const { isFetching, isLarge, loaded } = useSelector(status)
  const { isOn, changes, costs } = useSelector(feed)
  return (
    <section className="toolbar feed" aria-label="Feed">
      <Button isOff={isFetching} onClick={() => void switchData(!isLarge)}>
        {isLarge ? 'Back to 20,000 flights' : 'Load 200,000 flights'}
      </Button>
      <Button isOff={isFetching} onClick={isOn ? () => void stopFeed() : startFeed}>
        {isOn ? 'Stop the simulated feed' : 'Start the simulated feed'}
      </Button>
      {isLarge && isFetching && (
        <span className="progress">
          <progress aria-label="Flights loaded" max={LARGE} value={loaded || undefined} />
          {loaded ? `${formatNumber(loaded)} of ${formatFlights(LARGE)}` : 'Downloading and decoding…'}
        </span>
      )}
      <p>
        1,000 delay changes a second, to the side on show: <span role="timer">{formatNumber(changes)}</span>{' '}
        so far.
        {SIDE_NAMES.filter((side) => costs[side].frames).map((side) => (
          <span key={side} data-cost={side}>
            {' '}
            {SIDE_LABELS[side]}: <b>{(costs[side].milliseconds / costs[side].frames).toFixed(1)}</b> ms a
            frame.
          </span>
        ))}
      </p>
    </section>
  )
}
