import fc from 'fast-check'

// PROPERTY_SEED is a number or `random`; PROPERTY_SCALE multiplies the number of cases.
const { PROPERTY_SEED = '20261220', PROPERTY_SCALE = '1' } = globalThis.process?.env ?? import.meta.env ?? {}

/** Runs a fast-check property with the suite's seed. A failure prints the seed that reproduces it. */
export function checkProperty(property, runs = 200) {
  const seed = PROPERTY_SEED === 'random' ? Math.floor(Math.random() * 2 ** 31) : Number(PROPERTY_SEED)
  if (property.isAsync()) throw new Error('checkProperty runs only synchronous properties.')
  void fc.assert(property, { seed, numRuns: runs * Number(PROPERTY_SCALE) })
}
