/** What measuring needs from Node or from a page. */
export interface Host {
  /** Resolves in a new job. Until the old one ends, a `WeakRef` keeps its target alive. */
  nextJob(this: void): Promise<void>
  heapBytes(this: void): number
}

/** Collects for real. The later passes free what finalizers let go after the first. */
export async function collectGarbage(host: Host, passes: number): Promise<void> {
  for (let pass = 0; pass < passes; pass++) {
    await host.nextJob()
    globalThis.gc!()
    await host.nextJob()
  }
}
