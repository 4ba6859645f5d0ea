import { ValueError } from '@selfsame/core'
import { checkFunction } from '@selfsame/core/internal/checks'
import { identical } from '@selfsame/equality/internal'
import { snapshot } from '@selfsame/records/internal'
import { entitiesKey } from '@selfsame/registry/internal'
import type { Readable } from '@selfsame/selectors'
import { Keeper, Source, followersOf, isOwned } from '@selfsame/selectors/internal'
import { checkAggregates, checkPosition, sortingOf } from './arguments.ts'
import type { Lookup } from './flow/lookup.ts'
import type { Stage } from './flow/stage.ts'
import { refusingComparator } from './order/comparator.ts'
import { hiddenKey } from './order/keys.ts'
import { SortedEntries } from './order/sorted-entries.ts'
import { Page } from './results/page.ts'
import { resultOf } from './results/result.ts'
import { Feed } from './sources/feed.ts'
import { Filter } from './steps/filter.ts'
import { FlatMapping } from './steps/flat-map.ts'
import { GroupLookup } from './steps/group-lookup.ts'
import { Grouping } from './steps/group.ts'
import { Join } from './steps/join.ts'
import { Mapping } from './steps/map.ts'
import { Range } from './steps/range.ts'
import { Sort } from './steps/sort.ts'

type Callback = (item: unknown) => unknown

/** The public face of a stage: it checks arguments, and makes the next stage or a readable. See `LiveCollection`. */
export class Chain extends Source<readonly unknown[]> {
  readonly #stage: Stage
  readonly #sorted: SortedEntries
  #size: Readable<number> | undefined

  /** `origin` is given if the stage keeps the positions that an earlier one gave. */
  constructor(stage: Stage, origin?: SortedEntries) {
    const sorted = new SortedEntries(stage, origin)
    super(sliceGetter(sorted, 0, Infinity), stage.keeper)
    this.#stage = stage
    this.#sorted = sorted
    // Vue's `reactive` must leave this alone, since its proxy cannot read private fields.
    Object.defineProperty(this, '__v_skip', { value: true })
  }

  get size(): Readable<number> {
    this.#size ??= readableOf(this.#stage, () => this.#stage.size)
    return this.#size
  }

  filter(test: Callback): Chain {
    checkFunction("filter's argument", test)
    return new Chain(new Filter(this.#stage, test), this.#sorted.origin)
  }

  map(make: Callback): Chain {
    checkFunction("map's argument", make)
    return new Chain(new Mapping(this.#stage, make), this.#sorted.origin)
  }

  flatMap(make: Callback): Chain {
    checkFunction("flatMap's argument", make)
    return new Chain(new FlatMapping(this.#stage, make))
  }

  join(other: unknown, keyOf: Callback, combine: (item: unknown, entity: unknown) => unknown): Chain {
    const lookup = Chain.#lookupIn(other)
    checkFunction("join's keyOf", keyOf)
    checkFunction("join's combine", combine)
    return new Chain(new Join(this.#stage, lookup, keyOf, combine), this.#sorted.origin)
  }

  sortBy(keyOf: Callback, options: unknown = 'ascending'): Chain {
    checkFunction("sortBy's keyOf", keyOf)
    return new Chain(new Sort(this.#stage, refusingComparator('sortBy', keyOf), sortingOf(options)))
  }

  range(from: unknown, to: unknown): Chain {
    const { sorting } = this.#stage.order
    if (!sorting) throw new ValueError('invalid-argument', 'range must follow sortBy or groupBy')
    const keep = (bound: unknown): unknown => (sorting.compare ? snapshot(bound) : hiddenKey('range', bound))
    return new Chain(new Range(this.#sorted, keep(from), keep(to)), this.#sorted.origin)
  }

  groupBy(keyOf: Callback, aggregates: unknown = {}): Chain {
    checkFunction("groupBy's keyOf", keyOf)
    checkAggregates('groupBy', aggregates)
    if (aggregates.key)
      throw new ValueError('invalid-argument', 'groupBy cannot have an aggregate named "key"')
    return new Chain(new Grouping(this.#stage, keyOf, aggregates))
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
    return new Source(sliceGetter(this.#sorted, start, end, keeper), keeper)
  }

  static #lookupIn(other: unknown): Lookup {
    if (entitiesKey in Object(other)) return followersOf("join's first argument", other).ofAll(Feed)
    if (other instanceof Chain && other.#sorted.origin.stage instanceof Grouping) {
      return new GroupLookup(other.#stage, other.#sorted.origin.stage)
    }
    throw new ValueError(
      'invalid-argument',
      "join's first argument must be a Registry or the result of groupBy",
      {
        advice: 'To join to any other collection, group it: orders.groupBy(keyOf, { orders: list() }).',
      },
    )
  }
}

/** A readable of what `read` finds in a stage that is up to date. */
function readableOf<T>(stage: Stage, read: () => T): Readable<T> {
  const keeper = new Keeper()
  const compute = (): T => {
    stage.sync()
    return read()
  }
  const areAlike = (old: T, next: T): boolean => identical(old, next, isOwned)
  return new Source(resultOf(compute, areAlike, stage.poll, keeper), keeper)
}

function sliceGetter(
  sorted: SortedEntries,
  start: number,
  end: number,
  keeper?: Keeper,
): () => readonly unknown[] {
  const { stage } = sorted
  const compute = (): Page => {
    stage.sync()
    const last = end < 0 ? stage.size + end : end
    return new Page(sorted.first(last).slice(start < 0 ? stage.size + start : start, last))
  }
  const getPage = resultOf(compute, Page.areAlike, stage.poll, keeper)
  return () => getPage().items
}
