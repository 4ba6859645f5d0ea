import { type RefObject, useLayoutEffect, useRef } from 'react'
import { type Part, logRender } from '../meter/renders.ts'

/** Logs each render of the calling component. Put the ref on one of its elements. */
export function useRenderLog<T extends Element>(part: Part): RefObject<T | null> {
  const element = useRef<T>(null)
  useLayoutEffect(() => logRender(part, element.current))
  return element
}
