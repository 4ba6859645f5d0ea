// @vitest-environment happy-dom
import { describe, expect, test, vi } from 'vitest'
import { rendering, suite } from '../src/cases/application-react.ts'
import { keepingUnchanged, withRedux, withRegistry, withStore, withZustand } from '../src/react/stacks.tsx'
import { context, runTurns } from './trials.js'

const { contenders } = suite.cases.find(({ name }) => name.endsWith('mix'))

test.each(Object.entries(contenders))('%s shows the right page under the mix', async (_name, contender) => {
  await expect(runTurns(contender(context))).resolves.toBeUndefined()
})

test.each(['edit', 'insert', 'refetch'])('a stack that ignores each %s fails', async (kind) => {
  const deaf = (flights) => ({ ...withStore(flights), [kind]() {} })
  await expect(runTurns(rendering([kind], deaf)(context))).rejects.toThrow('wrong answer')
})

test('stale rows under a right heading fail', async () => {
  const stale = (flights) => ({ ...withStore(flights), useFlight: (id) => flights[id] })
  await expect(runTurns(rendering(['edit'], stale)(context))).rejects.toThrow('wrong answer')
})

describe.each(
  Object.entries({
    withStore,
    withRegistry,
    withRedux: withRedux(keepingUnchanged),
    withZustand: withZustand(keepingUnchanged),
  }),
)('%s', (_name, makeStack) => {
  test.each([
    ['edit', 0],
    ['insert', 1],
    ['refetch', 0],
  ])('re-renders no more than it must on each %s', async (kind, listRenders) => {
    let stack
    const trial = rendering(
      [kind],
      (flights) => (stack = vi.mockObject(makeStack(flights), { spy: true })),
    )(context)
    vi.clearAllMocks()
    await runTurns(trial, [0])
    expect(stack.useFlight).toHaveBeenCalledTimes(1)
    expect(stack.useIds).toHaveBeenCalledTimes(listRenders)
  })
})
