/** What measuring needs from Node or from a page. */
export interface Host {
  /** Resolves in a new job. Until the old one ends, a `WeakRef` keeps its target alive. */
  nextJob(this: void): Promise<void>
  heapBytes(this: void): number
}

/**
 * Collects for real, and gives the size of the heap. The later passes free what finalizers let go after the
 * first. The size is read at once, since Node 20 counts a whole page as used after one allocation in it.
 */
export async function collectGarbage(host: Host, passes: number): Promise<number> {
  let bytes = 0
  for (let pass = 0; pass < passes; pass++) {
    await host.nextJob()
    globalThis.gc!()
    bytes = host.heapBytes()
    await host.nextJob()
  }
  return bytes
}
