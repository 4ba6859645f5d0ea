import { ValueError } from '@selfsame/core'
import { checkIterable, classNameOf, describe } from '@selfsame/core/internal/checks'
import { type Custom, keyOf, kindOf } from '@selfsame/core/internal/kinds'
import { equals } from './equals/equals.ts'
import { hash } from './hash/hash.ts'

/**
 * Throws a `ValueError` that names the class and the law, if the samples show a class that is not a sound
 * value: it breaks reflexivity, symmetry, transitivity or equal-means-same-hash, has an unstable or constant hash, or
 * has only one of `equals` and `hashCode`. The code is `broken-law`. Give it some instances that are equal, and several that differ.
 *
 * @example
 * ```ts
 * checkLaws([new Date(0), new Date(0), new Date(1), new Date(2)])
 * ```
 */
export function checkLaws(samples: Iterable<unknown>): void {
  checkIterable("checkLaws' samples", samples)
  const values = Array.from(samples)
  values.forEach(checkAlone)
  const equal = values.map((left) => values.map((right) => equals(left, right)))
  checkRelation(values, equal)
  checkHashes(values, equal)
}

function broken(sample: unknown, position: number, problem: string, advice: string): ValueError {
  const name =
    Object(sample) === sample ? classNameOf(sample as object) || 'An anonymous class' : describe(sample)
  return new ValueError('broken-law', `${name} ${problem}`, { advice, path: [position] })
}

function checkAlone(sample: unknown, position: number): void {
  const kind = kindOf(sample)
  if (kind === 'identity') {
    const [has, lacks] =
      typeof (sample as Custom).equals === 'function' ? ['equals', 'hashCode'] : ['hashCode', 'equals']
    const methods = sample as Record<string, unknown>
    if (typeof methods[has] === 'function' && typeof methods[lacks] !== 'function') {
      const problem = `has ${has}() but no ${lacks}(), so it is compared by reference`
      throw broken(sample, position, problem, `Add ${lacks}(), or use valueKey instead.`)
    }
  }
  if (kind === 'custom' && !(sample as Custom).equals(sample)) {
    throw broken(sample, position, 'breaks reflexivity: a sample does not equal itself', 'Correct equals().')
  }
  const changingKey =
    (kind === 'keyed' || kind === 'record') && !equals(keyOf(sample as object), keyOf(sample as object))
  if (changingKey || hash(sample) !== hash(sample) || hash(sample) !== hash(sample)) {
    throw broken(sample, position, 'has an unstable hash', 'Derive it only from fields that never change.')
  }
}

function checkRelation(values: unknown[], equal: boolean[][]): void {
  const advice = 'Correct equals(), or use valueKey instead.'
  const pairs = values.flatMap((_, a) => values.flatMap((__, b) => (equal[a][b] ? [[a, b]] : [])))
  for (const [a, b] of pairs) {
    if (!equal[b][a]) {
      throw broken(
        values[a],
        a,
        `breaks symmetry: sample ${a} equals sample ${b}, but not the reverse`,
        advice,
      )
    }
  }
  for (const [a, b] of pairs) {
    const c = values.findIndex((_, other) => equal[b][other] && !equal[a][other])
    if (c >= 0) {
      const problem = `breaks transitivity: sample ${a} equals ${b} and ${b} equals ${c}, but ${a} does not equal ${c}`
      throw broken(values[a], a, problem, advice)
    }
  }
}

function checkHashes(values: unknown[], equal: boolean[][]): void {
  const hashes = values.map(hash)
  // For each class, the position of one sample of each distinct value.
  const distinct = new Map<unknown, number[]>()
  for (const [position, sample] of values.entries()) {
    const first = equal[position].indexOf(true)
    if (hashes[first] !== hashes[position]) {
      const problem = `breaks equal-means-same-hash: samples ${first} and ${position} are equal, but their hashes differ`
      throw broken(sample, position, problem, 'Hash only what equals() compares.')
    }
    if (first === position && kindOf(sample) === 'custom') {
      const type: unknown = Object.getPrototypeOf(sample)
      distinct.set(type, [...(distinct.get(type) ?? []), position])
    }
  }
  for (const [first, ...others] of distinct.values()) {
    if (others.length && others.every((other) => hashes[other] === hashes[first])) {
      const problem = `has a constant hash: all ${others.length + 1} distinct samples share it, so lookups will be slow`
      throw broken(values[first], first, problem, 'Hash the fields that equals() compares.')
    }
  }
}
