import { type ReactNode, memo, useLayoutEffect } from 'react'
import { useRenderLog } from './use-render-log.ts'

interface Props<Data> {
  title: string
  data: Data
  draw: (canvas: Element, data: Data) => void
}

function PlainChart<Data>({ title, data, draw }: Props<Data>): ReactNode {
  const canvas = useRenderLog<HTMLDivElement>('charts')
  useLayoutEffect(() => draw(canvas.current!, data), [canvas, draw, data])
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <div ref={canvas} />
    </figure>
  )
}

// The type of `memo` loses the type parameter.
export const Chart = memo(PlainChart) as typeof PlainChart
