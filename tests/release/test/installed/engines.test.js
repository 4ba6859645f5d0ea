import { beforeAll, describe, expect, inject, test } from 'vitest'
import { bundleWith, compilers } from '../support/compilers.js'
import { packageNames } from '../support/packages.js'
import { answersIn } from '../support/probes.js'

const { answers: expected, consumers } = inject('release')
const consumer = consumers.registry

test.for(packageNames)('@selfsame/%s has probes, and none throws in Node', (name) => {
  expect(Object.keys(expected)).toContain(name)
  expect(Object.entries(expected[name]).filter(([, answer]) => answer?.threw)).toEqual([])
})

describe.for(Object.keys(compilers))('through %s', (compiler) => {
  let answers
  beforeAll(async () => {
    const file = `./${compiler.replaceAll(/\W+/g, '-')}.cjs`
    await bundleWith(compilers[compiler], consumer, file)
    answers = await answersIn(consumer, file)
  })

  test.for(packageNames)('@selfsame/%s gives the same answers', (name) => {
    expect(answers[name]).toEqual(expected[name])
  })
})

test('with no FinalizationRegistry, every package gives the same answers', async () => {
  expect(await answersIn(consumer, './packages.js', 'FinalizationRegistry')).toEqual(expected)
})

test('with no array method newer than ES2022, as on Hermes, every package gives the same answers', async () => {
  const methods = ['toSorted', 'toReversed', 'toSpliced', 'with', 'findLast', 'findLastIndex']
  const missing = methods.map((name) => `Array.prototype.${name}`)
  expect(await answersIn(consumer, './packages.js', ...missing)).toEqual(expected)
})

/** The probes of the features that docs/toolchains.md lists as needing `WeakRef`. */
const NEED_WEAK_REF = {
  equality: ['instances with equals and hashCode are ordered'],
  records: ['equal values are interned as one'],
  registry: ['a family has one member for equal arguments', 'an IdentityMap goes by reference'],
  selectors: ['an effect follows a registry'],
  live: ['derived lists follow a registry'],
}

test('with no WeakRef either, the features that need it say so, and the rest give the same answers', async () => {
  const answers = structuredClone(expected)
  const refusal = { threw: expect.stringMatching(/^ValueError: .*WeakRef/) }
  for (const [name, titles] of Object.entries(NEED_WEAK_REF)) {
    for (const title of titles) answers[name][title] = refusal
  }
  expect(await answersIn(consumer, './packages.js', 'WeakRef', 'FinalizationRegistry')).toEqual(answers)
})
