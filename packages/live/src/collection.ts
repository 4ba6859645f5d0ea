import { ValueError } from '@selfsame/core'
import { checkFunction, invalidArgument } from '@selfsame/core/internal/checks'
import { kindOf } from '@selfsame/core/internal/kinds'
import { identical } from '@selfsame/equality/internal'
import { snapshot } from '@selfsame/records/internal'
import type { Readable } from '@selfsame/selectors'
import { Keeper, Source, followersOf } from '@selfsame/selectors/internal'
import { Aggregator } from './aggregates/aggregator.ts'
import type { Stage } from './flow/stage.ts'
import { Page } from './results/page.ts'
import { resultOf } from './results/result.ts'
import { sortedEntries } from './results/sorted-entries.ts'
import type { Tree } from './results/tree.ts'
import { Feed } from './sources/feed.ts'
import { Filter } from './steps/filter.ts'
import { Grouping } from './steps/group.ts'
import { Join } from './steps/join.ts'
import { Mapping } from './steps/map.ts'
import { Range } from './steps/range.ts'
import { Sort } from './steps/sort.ts'

type Callback = (item: unknown) => unknown

/** The public face of a stage: it checks arguments, and makes the next stage or a readable. See `Collection`. */
export class LiveCollection extends Source<readonly unknown[]> {
  readonly #stage: Stage
  readonly #sorted: () => Tree
  #size: Readable<number> | undefined

  constructor(stage: Stage) {
    const sorted = sortedEntries(stage)
    super(sliceGetter(stage, sorted, 0, Infinity), stage.keeper)
    this.#stage = stage
    this.#sorted = sorted
    // Vue's `reactive` must leave this alone, since its proxy cannot read private fields.
    Object.defineProperty(this, '__v_skip', { value: true })
  }

  get size(): Readable<number> {
    this.#size ??= readableOf(this.#stage, () => this.#stage.size)
    return this.#size
  }

  filter(test: Callback): LiveCollection {
    checkFunction("filter's argument", test)
    return new LiveCollection(new Filter(this.#stage, test))
  }

  map(make: Callback): LiveCollection {
    checkFunction("map's argument", make)
    return new LiveCollection(new Mapping(this.#stage, make))
  }

  join(
    registry: unknown,
    keyOf: Callback,
    combine: (item: unknown, entity: unknown) => unknown,
  ): LiveCollection {
    const feed = followersOf("join's first argument", registry).ofAll(Feed)
    checkFunction("join's keyOf", keyOf)
    checkFunction("join's combine", combine)
    return new LiveCollection(new Join(this.#stage, feed, keyOf, combine))
  }

  sortBy(keyOf: Callback, direction: unknown = 'ascending'): LiveCollection {
    checkFunction("sortBy's keyOf", keyOf)
    if (direction !== 'ascending' && direction !== 'descending') {
      throw invalidArgument("sortBy's direction", '"ascending" or "descending"', direction)
    }
    return new LiveCollection(new Sort(this.#stage, keyOf, direction === 'ascending' ? 1 : -1))
  }

  range(from: unknown, to: unknown): LiveCollection {
    if (!this.#stage.order.direction)
      throw new ValueError('invalid-argument', 'range must follow sortBy or groupBy')
    return new LiveCollection(new Range(this.#stage, this.#sorted, snapshot(from), snapshot(to)))
  }

  groupBy(keyOf: Callback, aggregates: unknown = {}): LiveCollection {
    checkFunction("groupBy's keyOf", keyOf)
    checkAggregates('groupBy', aggregates)
    if (aggregates.key)
      throw new ValueError('invalid-argument', 'groupBy cannot have an aggregate named "key"')
    return new LiveCollection(new Grouping(this.#stage, keyOf, aggregates))
  }

  summarize(aggregates: unknown): Readable<unknown> {
    checkAggregates('summarize', aggregates)
    const whole = new Grouping(this.#stage, undefined, aggregates)
    return readableOf(whole, () => whole.entries[0]!.item)
  }

  slice(start = 0, end = Infinity): Readable<readonly unknown[]> {
    checkPosition("slice's start", start)
    checkPosition("slice's end", end)
    const keeper = new Keeper()
    return new Source(sliceGetter(this.#stage, this.#sorted, start, end, keeper), keeper)
  }
}

/** A readable of what `read` finds in a stage that is up to date. */
function readableOf<T>(stage: Stage, read: () => T): Readable<T> {
  const keeper = new Keeper()
  const compute = (): T => {
    stage.sync()
    return read()
  }
  return new Source(resultOf(compute, identical, stage.poll, keeper), keeper)
}

function sliceGetter(
  stage: Stage,
  sorted: () => Tree,
  start: number,
  end: number,
  keeper?: Keeper,
): () => readonly unknown[] {
  const compute = (): Page => {
    const tree = sorted()
    return new Page(tree.slice(start < 0 ? tree.size + start : start, end < 0 ? tree.size + end : end))
  }
  const getPage = resultOf(compute, Page.areAlike, stage.poll, keeper)
  return () => getPage().items
}

function checkPosition(subject: string, position: unknown): void {
  if (typeof position !== 'number' || Math.trunc(position) !== position) {
    throw invalidArgument(subject, 'a whole number', position)
  }
}

function checkAggregates(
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
