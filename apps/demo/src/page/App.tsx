import { useSelector } from '@selfsame/react'
import type { ReactNode } from 'react'
import { status } from '../status.ts'
import { CachePanel } from './CachePanel.tsx'
import { Credits } from './Credits.tsx'
import { Devtools } from './Devtools.tsx'
import { Experiments } from './Experiments.tsx'
import { FeedBar } from './FeedBar.tsx'
import { Notices } from './Notices.tsx'
import { Panes } from './Panes.tsx'
import { Pitch } from './Pitch.tsx'
import { Placeholder } from './Placeholder.tsx'
import { Scoreboard } from './Scoreboard.tsx'
import { Toolbar } from './Toolbar.tsx'

export function App(): ReactNode {
  const hasData = useSelector(status, (state) => state.hasData)
  return (
    <>
      <header className="masthead">
        <Pitch />
        <Experiments />
        <Scoreboard />
      </header>
      <main>
        <Notices />
        {hasData ? (
          <div className="workspace">
            <FeedBar />
            <Toolbar />
            <Panes />
            <CachePanel />
          </div>
        ) : (
          <Placeholder />
        )}
      </main>
      <Credits />
      <Devtools />
    </>
  )
}
