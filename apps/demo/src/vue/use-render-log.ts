import { type Ref, onMounted, onUpdated } from 'vue'
import { type Part, logRender } from '../meter/renders.ts'

/** Logs each render of the calling component, given one of its elements. */
export function useRenderLog(part: Part, element: Readonly<Ref<Element | null>>): void {
  const log = (): void => logRender(part, element.value)
  onMounted(log)
  onUpdated(log)
}
