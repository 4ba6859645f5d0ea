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

/**
 * Of the suite's 163 judged cases, these three fail by the engine's own choice, and none is skipped.
 *
 * - 147: an unwatched `computed` runs again after a batch changes its source and changes it back. A source does not
 *   know its unwatched readers, which is what lets them be collected. The result is unchanged, so nobody is notified.
 * - 209 and 210: an effect made inside another is not stopped when the outer one runs again or stops. Nothing owns an
 *   effect implicitly, so a subscription made in an effect can outlive it.
 */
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
