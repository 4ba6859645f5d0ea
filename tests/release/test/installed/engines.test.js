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

describe.for(['FinalizationRegistry', 'WeakRef or FinalizationRegistry'])('with no %s', (lack) => {
  const missing = lack.split(' or ')
  let answers
  beforeAll(async () => {
    answers = await answersIn(consumer, './packages.js', ...missing)
  })

  test.for(packageNames)('@selfsame/%s gives the same answers, or an error that names the need', (name) => {
    const namesTheNeed = new RegExp(`^ValueError: .*(${missing.join('|')})`)
    const answered = Object.entries(answers[name]).filter(([, answer]) => !namesTheNeed.test(answer?.threw))
    expect(answered).toEqual(answered.map(([title]) => [title, expected[name][title]]))
  })
})
