// Questions for each package, whose answers no toolchain may change. A test compares them with what the untouched
// packages answer in Node. Each probe takes every public export, and returns data that JSON can hold.

/** One value of each kind that a build or an engine could get wrong. */
const sample = () => ({
  list: [1, 'two', null, { deep: [true] }],
  map: new Map([
    [[1, 2], { name: 'pair' }],
    ['key', new Set([1, [2]])],
  ]),
  set: new Set([{ id: 1 }, { id: 2 }]),
  date: new Date(86_400_000),
  bytes: new Uint8Array([1, 2, 255]),
  big: BigInt('18446744073709551617'),
  text: 'caf\u00e9 \u{1f600}',
  odd: JSON.parse('{ "__proto__": { "own": true } }'),
})

function errorOf(action) {
  try {
    return { returned: action() }
  } catch (error) {
    return { name: error.name, code: error.code, path: error.path }
  }
}

function createUsers({ Registry }) {
  const users = new Registry({
    key: ({ id }) => id,
    indexes: { team: ({ team }) => team, tag: { by: ({ tags }) => tags, multi: true } },
  })
  users.add({ id: 1, team: ['ops'], tags: new Set(['a', 'b']), age: 30 })
  users.add({ id: 2, team: ['dev'], tags: new Set(['b']), age: 20 })
  return users
}

const idsOf = (users) => Array.from(users, ({ id }) => id)

export const probes = {
  core: {
    'a class compares by its key'({ equals, hash, valueKey }) {
      class Money {
        constructor(cents, note) {
          Object.assign(this, { cents, note })
        }
        [valueKey]() {
          return [this.cents]
        }
      }
      const [one, same, other] = [new Money(1, 'a'), new Money(1, 'b'), new Money(2, 'a')]
      return [equals(one, same), hash(one) === hash(same), equals(one, other)]
    },
    'an object compares by identity': ({ byIdentity, equals }) => equals(byIdentity({}), byIdentity({})),
    'an error has its class, code and path'({ ValueError, freeze }) {
      const ring = { next: [] }
      ring.next.push(ring)
      const made = new ValueError('cycle', 'A problem')
      return [
        errorOf(() => freeze(ring)),
        made instanceof ValueError,
        made instanceof TypeError,
        made.message,
      ]
    },
  },

  equality: {
    'equal values have one hash and one place in the order'({ compare, equals, freeze, hash }) {
      const frozen = freeze({ ...sample(), bytes: null })
      const changed = { ...sample(), bytes: null, set: new Set([{ id: 2 }, { id: 3 }]) }
      return [frozen, { ...sample(), bytes: null }, changed].map((other) => [
        equals(frozen, other),
        hash(frozen) === hash(other),
        Math.sign(compare(frozen, other)),
      ])
    },
    'cycles are compared'({ equals }) {
      const ring = (name) => {
        const node = { name }
        node.members = new Set([node, { node }])
        return node
      }
      return [equals(ring('a'), ring('a')), equals(ring('a'), ring('b'))]
    },
    'a difference has a path': ({ difference }) => difference(sample(), { ...sample(), list: [1, 'too'] }),
    'equal parts are shared'({ freeze, share }) {
      const before = freeze(sample())
      const after = share(before, { ...sample(), text: 'new' })
      return Object.keys(before).filter((key) => before[key] === after[key])
    },
    'items are matched in any order': ({ sameItems }) => sameItems(new Set([[1], [2]]), [[2], [1]]),
    'instances with equals and hashCode are ordered'({ compare }) {
      class Id {
        constructor(id) {
          this.id = id
        }
        equals(other) {
          return this.id === other.id
        }
        hashCode() {
          return 0
        }
      }
      const [one, same, other] = [new Id(1), new Id(1), new Id(2)]
      return [compare(one, same), compare(one, other) !== 0]
    },
    'the laws are checked': ({ checkLaws, freeze }) =>
      errorOf(() => checkLaws([freeze([1]), [1], new Set()])),
  },

  records: {
    'frozen data has only its own keys'({ freeze, hash }) {
      const frozen = freeze({ list: [1], object: { a: 1 }, odd: sample().odd })
      hash(frozen)
      return [frozen, ...Object.values(frozen)].map((each) => Reflect.ownKeys(each).map(String))
    },
    'frozen data is locked'({ freeze, isFrozen }) {
      const { map, set, date, list } = freeze(sample())
      const writes = [() => map.set(1, 1), () => set.add(1), () => date.setTime(0), () => list.push(1)]
      return [writes.map(errorOf), [map, set, date, list].map(isFrozen), freeze(list) === list]
    },
    'frozen maps and sets go by value'({ FrozenMap, FrozenSet }) {
      const map = new FrozenMap([[[1], 'a']]).with([2], 'b').with([3], 'c').without([1])
      const set = new FrozenSet([[1], [2]]).with([3]).without([1])
      const other = new Set([[3], [4]])
      const sets = [set, set.union(other), set.intersection(other), set.difference(other)]
      return [Array.from(map), map.get([2]), map instanceof Map, sets.map((each) => Array.from(each))]
    },
    'a sorted map keeps its keys in order'({ SortedMap, equals, produce }) {
      const entries = Array.from({ length: 100 }, (_, at) => [[(at * 37) % 100], at])
      const map = new SortedMap(new Map(entries)).with([0.5], 'half').without([1])
      const edited = produce(map, (draft) => void draft.delete([0]))
      return [Array.from(map.range([0], [3])), map.at(-1), edited.at(0), equals(map, new Map(map))]
    },
    'thawed data is an equal, writable copy'({ equals, freeze, thaw }) {
      const copy = thaw(freeze(sample()))
      return [equals(copy, sample()), copy.map.set('new', 1).size, copy.date.setTime(0)]
    },
    'equal values are interned as one': ({ intern }) => intern({ a: [1], b: 2 }) === intern({ b: 2, a: [1] }),
    'a draft edits every kind of container'({ freeze, produce, stringify }) {
      const before = freeze(sample())
      const after = produce(before, (draft) => {
        draft.list.splice(1, 1, 'x', 'y')
        draft.map.get([1, 2]).name = 'edited'
        draft.map.get('key').delete([2])
        draft.set.add({ id: 3 })
        draft.date.setTime(0)
        draft.odd.added = true
      })
      return [stringify(after), stringify(before)]
    },
    'a record has fields, methods and checks'({ equals, field, record, replace, toObject }) {
      class Point extends record('Point', { x: field(), y: field({ default: 0 }) }) {
        get sum() {
          return this.x + this.y
        }
      }
      const moved = replace(Point.fromRow(new Set([3, 4])), { x: 1 })
      const same = equals(moved, Point.of(1, 4))
      return [
        String(moved),
        moved.sum,
        toObject(moved),
        Reflect.ownKeys(moved),
        same,
        errorOf(() => new Point({})),
      ]
    },
    'a field may be named __proto__'({ record, replace }) {
      const Row = record('Row', ['__proto__', 'n'])
      return String(replace(Row.of({ a: 1 }, 1), { n: 2 }))
    },
    'a mutable record is assigned'({ field, mutableRecord }) {
      const counter = new (mutableRecord('Counter', { seen: field({ default: [] }) }))({})
      counter.seen = [1]
      return [String(counter), Object.isFrozen(counter.seen)]
    },
    'a view follows its target'({ readonlyView }) {
      const target = sample()
      const view = readonlyView(target)
      target.set.add(3)
      return [Array.from(view.set), Array.from(view.map.keys()), errorOf(() => view.list.push(1))]
    },
  },

  registry: {
    'collections go by value'({ BiMap, ValueMap, ValueSet, groupBy, unique }) {
      const members = new Set([[1], [1], [2]])
      return [
        new ValueMap([[{ a: 1, b: 2 }, 'found']]).get({ b: 2, a: 1 }),
        Array.from(new ValueSet(members).symmetricDifference(new Set([[2], [3]]))),
        new BiMap([[[1], [2]]]).inverse.get([2]),
        Array.from(groupBy(members, (member) => member)),
        unique(members),
      ]
    },
    'indexes follow writes, and a failed transaction leaves no trace'(all) {
      const users = createUsers(all)
      const changes = []
      users.subscribe((batch) => changes.push(batch.map(({ type, key }) => [type, key])))
      users.update(2, (user) => void (user.team = ['ops']))
      const failure = errorOf(() => users.transaction(() => [users.delete(1), users.where('none', 1)]))
      return [idsOf(users.where('team', ['ops'])), idsOf(users.where('tag', 'a')), changes, failure]
    },
    'a family has one member for equal arguments'({ family }) {
      const memberOf = family((key) => ({ key }))
      return [memberOf([1]) === memberOf([1]), memberOf([1]) === memberOf([2])]
    },
    'an IdentityMap goes by reference'({ IdentityMap }) {
      const key = {}
      const map = new IdentityMap([[key, 'found']])
      return [map.get(key), map.has({}), Array.from(map.values())]
    },
  },

  memo: {
    'equal arguments are a cache hit'({ memoize }) {
      const count = memoize((value) => ({ keys: Object.keys(value).length }), { maxSize: 2 })
      const same = count(sample()) === count(sample())
      for (const page of [1, 2, 2]) count({ page })
      const dropped = count.invalidate(([{ page }]) => page === 1)
      return [same, dropped, count.has({ page: 2 }), count.delete({ page: 2 }), count.stats()]
    },
  },

  patch: {
    'a patch gives its target'({ applyPatch, diff, equals }) {
      const after = {
        ...sample(),
        list: ['two', 1, 3],
        set: new Set([{ id: 2 }]),
        map: new Map([['key', 1]]),
      }
      const patches = diff(sample(), after)
      return [patches.map(({ op, path }) => [op, path]), equals(applyPatch(sample(), patches), after)]
    },
    'both sides of a merge are kept'({ merge, stringify }) {
      const edited = (id) => ({ ...sample(), list: [id, ...sample().list], set: sample().set.add({ id }) })
      return stringify(merge(sample(), edited(3), edited(4)))
    },
    'JSON is written': ({ diff, toJsonPatch }) => toJsonPatch(diff({ 'a/b': [1] }, { 'a/b': [1, 2] })),
  },

  selectors: {
    'a store notifies only when a value changes'({ batch, createStore }) {
      const store = createStore(sample())
      const seen = []
      store.select(({ set }) => Array.from(set, ({ id }) => id)).subscribe((ids) => seen.push(ids))
      store.set(sample())
      batch(() => {
        store.update((draft) => void draft.set.add({ id: 3 }))
        store.at('map', [1, 2], 'name').set('renamed')
      })
      return [seen, store.get().map.get([1, 2])]
    },
    'a selector keeps an equal result'({ createSelector }) {
      const select = createSelector([({ rows }) => rows, (_, least) => least], (rows, least) =>
        rows.filter((row) => row >= least),
      )
      const first = select({ rows: [1, 2, 3] }, 2)
      return [first, first === select({ rows: [0, 2, 3] }, 2)]
    },
    'a history undoes and redoes'(all) {
      const [users, store] = [createUsers(all), all.createStore({ title: 'old' })]
      const history = all.createHistory([store, users])
      store.at('title').set('new')
      users.delete(1)
      return ['undo', 'undo', 'undo', 'redo'].map((step) => [history[step](), store.get(), idsOf(users)])
    },
    'an effect follows a registry'(all) {
      const users = createUsers(all)
      const seen = []
      const stop = all.effect(() => void seen.push(idsOf(all.reactive(users).where('tag', 'a'))))
      users.update(2, (user) => void user.age++)
      users.delete(1)
      stop()
      return seen
    },
  },

  live: {
    'derived lists follow a registry'(all) {
      const { count, live, max, mean, sum } = all
      const users = createUsers(all)
      const ageOf = ({ age }) => age
      const adults = live(users).filter(({ age }) => age >= 18)
      const readables = [
        adults
          .sortBy(ageOf, 'descending')
          .map(({ id }) => id)
          .slice(0, 2),
        adults.groupBy(({ team }) => team, { size: count(), age: mean(ageOf), oldest: max(ageOf) }),
        adults.join(
          users,
          ({ id }) => id + 1,
          ({ id }, next) => [id, next?.age],
        ),
        live(users)
          .where('tag', 'b')
          .summarize({ years: sum(({ age }) => age / 10) }),
      ]
      const seen = readables.map(() => [])
      readables.forEach((readable, at) => readable.subscribe((value) => seen[at].push(value)))
      users.add({ id: 3, team: ['ops'], tags: ['b'], age: 41 })
      users.update(1, (user) => void (user.age = 17))
      return seen
    },
    'derived lists follow a store'({ createStore, live }) {
      const store = createStore([{ id: 1 }, { id: 3 }])
      const ids = live(store, { key: ({ id }) => id }).sortBy(({ id }) => -id)
      const before = ids.get()
      store.update((rows) => void rows.push({ id: 2 }))
      return [before, ids.get()]
    },
  },

  codec: {
    'text and fingerprints are the same'({ equals, fingerprint, parse, stringify }) {
      const text = stringify(sample())
      return [text, fingerprint(sample()), equals(parse(text), sample()), errorOf(() => parse('['))]
    },
    'a record keeps its class'({ createCodec, record }) {
      const Point = record('Point', ['x', 'y'])
      const codec = createCodec({ types: [Point] })
      return String(codec.parse(codec.stringify(Point.of(1, [2]))))
    },
  },

  persist: {
    async 'a store is saved and loaded'({ createStore, equals, persist }) {
      const texts = new Map()
      const storage = {
        getItem: (key) => texts.get(key) ?? null,
        setItem: async (key, text) => void texts.set(key, text),
        removeItem: (key) => void texts.delete(key),
      }
      const [first, second] = [createStore({}), createStore({})]
      const saved = persist(first, { key: 'state', storage })
      first.set(sample())
      await saved.flush()
      saved.stop()
      persist(second, { key: 'state', storage }).stop()
      return [Array.from(texts), equals(second.get(), sample())]
    },
  },

  devtools: {
    'inspecting changes no result'({ createStore, inspect, memoize }) {
      const [store, keysOf] = [createStore(sample()), memoize(Object.keys)]
      const stop = inspect({ store, keysOf })
      const seen = []
      store.at('list').subscribe((list) => seen.push(keysOf(list)))
      store.update((draft) => void draft.list.pop())
      stop()
      return [seen, keysOf.stats()]
    },
  },

  react: {
    'a component reads a store'({ createStore, react, React, renderToString }) {
      const store = createStore({ names: new Set(['Ann', 'Bo']) })
      const Names = react.memoByValue(({ suffix }) => {
        const names = react.useSelector(store, (state) => Array.from(state.names))
        return react.useStable(names).join() + suffix
      })
      return renderToString(React.createElement(Names, { suffix: '!' }))
    },
  },

  vue: {
    'a ref follows a store'({ createStore, vue }) {
      const store = createStore({ names: ['Ann'] })
      const names = vue.useSelector(store, (state) => state.names)
      const count = vue.useStable(() => ({ count: names.value.length }))
      const before = count.value
      store.update((draft) => void draft.names.push('Bo'))
      return [before, count.value]
    },
  },
}

/**
 * What each probe answers, by package. `modules` has each public subpath by name, and `React` and `renderToString`.
 * A probe that throws gives `{ threw }`.
 */
export async function answersOf(modules) {
  // The two bindings export the same names, so they stay under their own.
  const { react, vue, React, renderToString, ...others } = modules
  const all = Object.assign({ react, vue, React, renderToString }, ...Object.values(others))
  const answers = {}
  for (const [name, group] of Object.entries(probes)) {
    answers[name] = {}
    for (const [title, probe] of Object.entries(group)) {
      try {
        answers[name][title] = await probe(all)
      } catch (error) {
        answers[name][title] = { threw: `${error.name}: ${error.message}` }
      }
    }
  }
  return JSON.parse(JSON.stringify(answers))
}
