import { expect, test } from 'vitest'

test.runIf(globalThis.Worker)(
  'a worker takes 250 levels, and an error at 1,000 names that limit',
  async () => {
    const worker = new Worker(new URL('./depth-worker.js', import.meta.url), { type: 'module' })
    const { shallow, deep } = await new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data)
      worker.onerror = reject
    })
    worker.terminate()
    expect(shallow).toEqual([])
    expect(deep.filter((failure) => !/^too-deep: .*250 in a worker\.$/.test(failure))).toEqual([])
  },
)
