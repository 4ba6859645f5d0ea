const nextTask = () => new Promise((resolve) => setTimeout(resolve, 0))

/** Collects for real. Several rounds let weak references clear, finalizers run, and what they held go too. */
export async function collectGarbage(rounds = 4) {
  for (let round = 0; round < rounds; round++) {
    await nextTask()
    await globalThis.gc({ type: 'major', execution: 'async' })
  }
  await nextTask()
}
