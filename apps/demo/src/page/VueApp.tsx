import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { type Component, createApp } from 'vue'

/** A Vue application inside the React page. Nothing passes between them but the store that both import. */
export function VueApp({ root }: { root: Component }): ReactNode {
  const host = useRef<HTMLDivElement>(null)
  const id = useId()
  useLayoutEffect(() => {
    const app = createApp(root)
    app.config.idPrefix = id
    app.mount(host.current!)
    return () => app.unmount()
  }, [root, id])
  return <div ref={host} className="vue-app" />
}
