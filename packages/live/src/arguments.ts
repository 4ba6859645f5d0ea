import { checkOptions, invalidArgument } from '@selfsame/core/internal/checks'
import { kindOf } from '@selfsame/core/internal/kinds'
import { Aggregator } from './aggregates/aggregator.ts'
import { checkedCompare } from './order/keys.ts'
import type { Sorting } from './order/order.ts'

/** What `sortBy` was given after its key: a direction, or options. */
export function sortingOf(given: unknown): Sorting {
  const options = typeof given === 'string' ? { direction: given } : given
  if (typeof options === 'function')
    throw invalidArgument("sortBy's options", 'an object such as { compare }', options)
  checkOptions('sortBy', options, ['direction', 'compare', 'missing'])
  const { direction = 'ascending', compare, missing } = options as Record<string, unknown>
  return {
    direction: signOf('direction', direction, 'ascending', 'descending'),
    compare: checkedCompare('sortBy', compare),
    missing: missing === undefined ? 0 : -signOf('missing', missing, 'first', 'last'),
  }
}

function signOf(option: string, given: unknown, positive: string, negative: string): number {
  if (given === positive) return 1
  if (given === negative) return -1
  throw invalidArgument(`sortBy's ${option}`, `"${positive}" or "${negative}"`, given)
}

export function checkPosition(subject: string, position: unknown): void {
  if (typeof position !== 'number' || Math.trunc(position) !== position) {
    throw invalidArgument(subject, 'a whole number', position)
  }
}

export function checkAggregates(
  step: string,
  aggregates: unknown,
): asserts aggregates is Record<string, Aggregator> {
  if (kindOf(aggregates) !== 'object') {
    throw invalidArgument(`${step}'s aggregates`, 'an object such as { total: count() }', aggregates)
  }
  for (const [name, given] of Object.entries(aggregates as object)) {
    if (!(given instanceof Aggregator)) throw invalidArgument(`${step}'s "${name}"`, 'an aggregate', given)
  }
}
