import { batch, computed, createStore, effect, untracked } from '@selfsame/selectors'
import { SkipTest, setExpect, testSuite } from 'reactive-framework-test-suite'
import { describe, expect, test } from 'vitest'

setExpect(expect)

const selfsame = {
  signal(initial) {
    const { get, set } = createStore(initial)
    return { read: get, write: set }
  },
  computed: (fn) => ({ read: computed(fn).get }),
  effect,
  run: (fn) => fn(),
  batch,
  untracked,
}

/** The cases that are meant to fail, by number. docs/selectors.md gives the reason for each. */
const INTENDED = new Set(['#147', '#209', '#210'])

// The suite's "behavioral" section only describes a library, and judges nothing.
describe.each(testSuite.filter(({ type }) => type !== 'behavioral'))('$section', ({ cases }) => {
  test.for(Object.entries(cases))('%s', ([name, run], { skip }) => {
    let failure
    try {
      run(selfsame)
    } catch (error) {
      if (error instanceof SkipTest) skip(error.reason)
      failure = String(error)
    }
    expect({ failure, fails: failure !== undefined }).toMatchObject({
      fails: INTENDED.has(name.split(' ')[0]),
    })
  })
})
