import { fingerprint, parse, stringify } from '@selfsame/codec'
import { compare, equals, hash, share } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { freeze, intern } from '@selfsame/records'
import { createStore } from '@selfsame/selectors'
import { type Case, type Contender, type Suite, TENTH, trial } from '../case.ts'
import { isDeeplyFrozen, sameJson } from '../data/checks.ts'
import { type Shape, flights, numberedFlights } from '../data/documents.ts'
import { keyedMaps } from '../data/maps.ts'
import { copier, scatter, times } from '../data/sequences.ts'
import { registryOf, user } from '../data/users.ts'
import { comparing, freezing, hashing } from './documents.ts'
import { query } from './memo.ts'
import { loading, withRegistry } from './memory.ts'
import { delay, isDelayed, producing } from './records.ts'
import { filling } from './registry.ts'
import { refetches, sharing } from './sharing.ts'

const FULL = 20_000

function rowsOf(count: number): Shape {
  return (context) => numberedFlights(context, context.size(count))
}

function interning(count: number): Contender {
  return (context) => {
    const fresh = copier(rowsOf(count)(context))
    return trial({
      isWeak: true,
      // Every row is new to the pool on every turn.
      input: (turn) => fresh().map((row) => Object.assign(row, { turn })),
      run: (rows) => intern(rows),
      check: (answer, rows) => answer.length === rows.length && answer.at(-1) === intern(rows.at(-1)),
    })
  }
}

function replacing(count: number): Contender {
  return ({ size }) => {
    const rows = times(size(count), (id) => user(id))
    const users = registryOf(rows)
    const first = users.get(0)
    const fresh = copier(rows)
    return trial({
      // One entity in a hundred has changed since the last turn.
      input: (turn) => fresh().map((each) => (each.id % 100 === 1 ? user(each.id, turn + 1) : each)),
      run(next) {
        users.replaceAll(next)
        return users.get(1)
      },
      check: (changed, next) =>
        sameJson(changed, next[1]) && users.get(0) === first && users.size === next.length,
    })
  }
}

function memoising(count: number): Contender {
  return ({ size }) =>
    trial({
      input: copier<object[]>(times(size(count), query)),
      run(keys) {
        const memoized = memoize((_key: object) => 0, { maxSize: keys.length })
        for (let pass = 0; pass < 2; pass++) for (const key of keys) memoized(key)
        return memoized
      },
      check: ({ stats }, { length }) => stats().hits === length && stats().size === length,
    })
}

function updating(count: number): Contender {
  return (context) => {
    const store = createStore(flights(context, context.size(count)))
    return trial({
      input: (turn) => scatter(turn, store.get().length),
      run(at) {
        const before = store.get()
        store.update(delay(at))
        return { before, after: store.get() }
      },
      check: ({ before, after }, at) => isDelayed(after, before, at),
    })
  }
}

function parsing(count: number): Contender {
  return (context) => {
    const rows = rowsOf(count)(context)
    return trial({
      input: copier<string>(stringify(rows)),
      run: (text) => parse(text),
      check: (answer) => isDeeplyFrozen(answer) && sameJson(answer, rows),
    })
  }
}

function stringifying(count: number): Contender {
  return (context) => {
    const rows = rowsOf(count)(context)
    return trial({
      input: copier(rows),
      run: (fresh) => stringify(fresh),
      check: (text) => sameJson(parse(text), rows),
    })
  }
}

function scalingCase(work: string, atSize: (count: number) => Contender): Case {
  // Figures are for the whole job here, where other suites give them per entry.
  const whole =
    (count: number): Contender =>
    async (context) => ({ ...(await atSize(count)(context)), operations: 1 })
  return {
    name: `scaling: ${work}`,
    measures: ['time', 'memory'],
    contenders: { selfsame: whole(FULL), [TENTH]: whole(FULL / 10) },
  }
}

export const suite: Suite = {
  title: 'From 2,000 to 20,000 rows',
  isScaling: true,
  cases: Object.entries<(count: number) => Contender>({
    equals: (count) => comparing(rowsOf(count), equals),
    hash: (count) => hashing(rowsOf(count), hash),
    compare: (count) => comparing(rowsOf(count), (a, b) => compare(a, b) === 0),
    freeze: (count) => freezing(rowsOf(count), freeze),
    'share, row inserted at the top': (count) =>
      sharing(rowsOf(count), refetches['row inserted at the top'], share, true),
    'intern, every row new': interning,
    'produce one row, then hash': producing,
    'ValueMap, set every key': (count) => filling(keyedMaps.selfsame, count),
    'Registry load': (count) => loading(withRegistry, count),
    'Registry replaceAll, 1% changed': replacing,
    'memo, miss then hit every key': memoising,
    'store update of one row': updating,
    'codec stringify': stringifying,
    'codec parse': parsing,
    'codec fingerprint': (count) => hashing(rowsOf(count), fingerprint),
  }).map(([work, atSize]) => scalingCase(work, atSize)),
}
