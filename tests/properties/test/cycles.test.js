import { difference, equals, hash, share } from '@selfsame/equality'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

// A graph is a list of nodes, each with a label and the positions of the nodes it points to.
const graph = fc.integer({ min: 1, max: 6 }).chain((size) =>
  fc.array(
    fc.record({
      label: fc.nat(1),
      isSet: fc.boolean(),
      to: fc.uniqueArray(fc.nat(size - 1), { maxLength: 3 }),
    }),
    {
      minLength: size,
      maxLength: size,
    },
  ),
)

/** Builds a graph from this many copies of each node, so that its cycles are unrolled differently. */
function build(nodes, copies = 1) {
  const layers = Array.from({ length: copies }, () => nodes.map(({ label }) => ({ label })))
  for (const [depth, layer] of layers.entries()) {
    for (const [position, { isSet, to }] of nodes.entries()) {
      const targets = to.map((target) => layers[(depth + target + 1) % copies][target])
      layer[position].to = isSet ? new Set(depth % 2 ? targets.toReversed() : targets) : targets
    }
  }
  return layers[0]
}

/** Splits nodes into groups until no walk can tell two members of one group apart. */
function groupsOf(nodes) {
  let groups = nodes.map(() => 0)
  for (const _ of [0, ...nodes]) {
    const texts = nodes.map(({ label, isSet, to }) => {
      const targets = to.map((target) => groups[target])
      return JSON.stringify([label, isSet, isSet ? targets.sort((a, b) => a - b) : targets])
    })
    groups = texts.map((text) => texts.indexOf(text))
  }
  return groups
}

test('cyclic values are equal exactly when no walk can tell them apart, and then hash alike', () => {
  checkProperty(
    fc.property(graph, fc.nat(), fc.integer({ min: 1, max: 3 }), (nodes, choice, copies) => {
      const other = choice % nodes.length
      const groups = groupsOf(nodes)
      const [left, right] = [build(nodes)[0], build(nodes, copies)[other]]
      const expected = groups[0] === groups[other]
      expect(equals(left, right)).toBe(expected)
      expect(difference(left, right) === undefined).toBe(expected)
      expect(!expected || hash(left) === hash(right)).toBe(true)
    }),
    500,
  )
})

test('share gives a value equal to a cyclic one, and leaves each node of a cycle as it is', () => {
  checkProperty(
    fc.property(graph, graph, (before, after) => {
      const next = build(after)
      const result = share(build(before), next)
      expect(equals(result, next)).toBe(true)
      const onCycle = after.map((_, start) => {
        const reached = new Set(after[start].to)
        for (const position of reached) for (const target of after[position].to) reached.add(target)
        return reached.has(start)
      })
      expect(next.filter((node, position) => onCycle[position] && result[position] !== node).length).toBe(0)
    }),
    500,
  )
})

test('sets of look-alike nodes on cycles are paired rightly after a wrong guess', () => {
  const nodes = [
    { label: 1, isSet: true, to: [2, 3, 0] },
    { label: 0, isSet: false, to: [] },
    { label: 1, isSet: true, to: [0, 1, 2] },
    { label: 0, isSet: true, to: [] },
  ]
  expect(equals(build(nodes)[0], build(nodes, 3)[0])).toBe(true)
})

test.each([true, false])(
  'two rings of 200 look-alike nodes that know both neighbours are compared at once (%s)',
  (isSame) => {
    const ring = (marked, turn) =>
      Array.from({ length: 200 }, (_, at) => ({
        label: +(at === marked),
        isSet: true,
        to: [(at + turn) % 200, (at + 200 - turn) % 200],
      }))
    expect(equals(build(ring(90, 1))[0], build(ring(isSame ? 90 : 91, 199))[0])).toBe(isSame)
  },
)
