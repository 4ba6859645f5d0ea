import { share } from '@selfsame/equality'
import { expect, test } from 'vitest'

function chain(length, last, linksBack) {
  const nodes = Array.from({ length }, (_, id) => ({ id: id === length - 1 ? last : id }))
  nodes.forEach((node, at) =>
    Object.assign(node, { next: nodes[at + 1] }, linksBack && { prev: nodes[at - 1] }),
  )
  return nodes
}

test('3,000 nodes linked both ways are left as they are', () => {
  const next = chain(3000, 'end', true)
  expect(share(chain(3000, 'end', true), next) === next).toBe(true)
})

test('a chain too deep to take apart is kept if it is unchanged, and else replaced', () => {
  const [previous] = chain(3000, 'end')
  const [changed] = chain(3000, 'other end')
  expect([share(previous, chain(3000, 'end')[0]) === previous, share(previous, changed) === changed]).toEqual(
    [true, true],
  )
})

test("an error of the data's own is not swallowed", () => {
  const broken = {
    get part() {
      throw new Error('unreadable')
    },
  }
  expect(() => share({ part: 1 }, broken)).toThrow('unreadable')
})
