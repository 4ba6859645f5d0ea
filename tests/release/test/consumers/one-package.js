// Does a small job with the package named by the argument, and imports no other.
import assert from 'node:assert/strict'

const readable = { get: () => ({ count: 2 }), subscribe: () => () => {} }

const jobs = {
  core({ ValueError, byIdentity }) {
    assert.equal(byIdentity(readable), readable)
    assert.throws(() => byIdentity(1), ValueError)
  },
  equality({ equals }) {
    assert.ok(equals({ a: [1], b: 2 }, { b: 2, a: [1] }))
    assert.ok(!equals({ a: [1] }, { a: [2] }))
  },
  records({ intern, produce }) {
    const next = produce(intern({ count: 1 }), (draft) => void draft.count++)
    assert.equal(intern(next), intern({ count: 2 }))
  },
  registry({ ValueMap }) {
    assert.equal(new ValueMap([[[0, 0], 'origin']]).get([0, 0]), 'origin')
  },
  memo({ memoize }) {
    const keysOf = memoize(Object.keys)
    assert.equal(keysOf({ page: 1 }), keysOf({ page: 1 }))
  },
  patch({ applyPatch, diff }) {
    assert.deepEqual(applyPatch([1, 2], diff([1, 2], [0, 1, 2])), [0, 1, 2])
  },
  selectors({ createStore }) {
    const store = createStore({ count: 1 })
    const double = store.select(({ count }) => count * 2)
    store.update((draft) => void draft.count++)
    assert.equal(double.get(), 4)
  },
  live({ live, sum }) {
    const rows = {
      ...readable,
      get: () => [
        { id: 1, size: 2 },
        { id: 2, size: 3 },
      ],
    }
    const totals = live(rows, { key: ({ id }) => id }).summarize({ size: sum(({ size }) => size) })
    assert.deepEqual(totals.get(), { size: 5 })
  },
  codec({ fingerprint, parse, stringify }) {
    assert.deepEqual(parse(stringify({ id: 7n })), { id: 7n })
    assert.equal(fingerprint({ a: 1, b: 2 }), fingerprint({ b: 2, a: 1 }))
  },
  persist({ persist }) {
    const storage = { getItem: () => null, setItem() {}, removeItem() {} }
    assert.throws(() => persist(readable, { key: 'count', storage }), { code: 'invalid-argument' })
  },
  devtools({ inspect, mountDevtools }) {
    inspect({ readable })()
    assert.throws(mountDevtools, { code: 'unsupported' })
  },
  async react({ useSelector }) {
    const { createElement } = await import('react')
    const { renderToString } = await import('react-dom/server')
    const Count = () => useSelector(readable, ({ count }) => count)
    assert.equal(renderToString(createElement(Count)), '2')
  },
  vue({ useSelector }) {
    assert.equal(useSelector(readable, ({ count }) => count).value, 2)
  },
}

const name = process.argv[2]
await jobs[name](await import(`@selfsame/${name}`))
console.log(JSON.stringify({ done: name }))
