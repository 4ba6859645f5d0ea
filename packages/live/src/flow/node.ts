import { type Keeper, engineComputed, explainRead, read } from '@selfsame/selectors/internal'

/** Lends its name to the error for a callback that reads its own collection. */
function liveCollection(): void {}

/** Reads a node of the graph that holds what `compute` returns, as it is. */
export function node<T>(compute: () => T, keeper?: Keeper): () => T {
  const result = engineComputed(compute, keeper)
  return () => {
    try {
      return read(result)
    } catch (error) {
      throw explainRead(error, liveCollection)
    }
  }
}
