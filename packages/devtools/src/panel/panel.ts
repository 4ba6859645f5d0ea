import { type ComponentChild, h } from 'preact'
import { useEffect, useMemo, useState } from 'preact/hooks'
import { Callers } from '../explaining/callers.ts'
import { SourceMaps } from '../explaining/source-maps.ts'
import { session } from '../recording/session.ts'
import { CachesView } from './caches-view.ts'
import { Tabs } from './controls.ts'
import { StateView } from './state-view.ts'
import { TimelineView } from './timeline-view.ts'

const TABS = ['Timeline', 'State', 'Caches']

/** In milliseconds. However fast the writes come, the panel draws no more often than this. */
const REFRESH = 200

export function Panel({ onClose }: { readonly onClose: (() => void) | undefined }): ComponentChild {
  const [tab, setTab] = useState(TABS[0])
  const [, setDrawn] = useState({})
  const redraw = (): void => setDrawn({})
  const callers = useMemo(() => new Callers(new SourceMaps(redraw)), [])

  const { version } = session
  useEffect(() => {
    // A cache hit, or a change in a derived value that nothing watches, is not announced.
    const timer = setInterval(() => (tab !== 'Timeline' || session.version !== version) && redraw(), REFRESH)
    return () => clearInterval(timer)
  }, [tab, version])

  function button(label: string, action: () => void): ComponentChild {
    function onClick(): void {
      action()
      redraw()
    }
    return h('button', { onClick }, label)
  }

  function view(): ComponentChild {
    if (!session.sources.length)
      return h('p', { class: 'empty' }, 'Nothing is inspected. Call inspect({ store }).')
    if (tab === 'Timeline') return h(TimelineView, { callers })
    return tab === 'State' ? h(StateView, { roots: session.state(), version }) : h(CachesView, {})
  }

  return h(
    'div',
    { class: 'panel' },
    h(
      'div',
      { class: 'bar' },
      h('b', { class: 'brand' }, 'Selfsame'),
      h(Tabs, { label: 'Views', tabs: TABS, selected: tab, onSelect: setTab }),
      button(session.isPaused ? 'Resume' : 'Pause', () => session.setPaused(!session.isPaused)),
      button('Clear', () => session.clear()),
      onClose && h('button', { onClick: onClose }, 'Close'),
    ),
    h('div', { class: 'view', role: 'tabpanel', 'aria-label': tab }, view()),
  )
}
