// One short program through every layer, for runtimes other than the tests' own. It prints what it found.
import { fingerprint, parse, stringify } from '@selfsame/codec'
import { equals } from '@selfsame/equality'
import { live, sum } from '@selfsame/live'
import { memoize } from '@selfsame/memo'
import { applyPatch, diff } from '@selfsame/patch'
import { persist } from '@selfsame/persist'
import { SortedMap, intern } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'

const sample = () => ({
  tags: new Set(['b', 'a', 'caf\u00e9 \u{1f600}']),
  seats: new Map([[[12, 'A'], 1.5e-7]]),
  ranks: new SortedMap([[2, 'two']]),
  when: new Date(86_400_000),
  bytes: new Uint8Array([1, 2, 255]),
  big: 2n ** 64n,
})

const keysOf = memoize(Object.keys)
const store = createStore(sample())
const history = createHistory([store])
const before = store.get()
store.update((draft) => void draft.tags.add('c'))
const patched = equals(applyPatch(before, diff(before, store.get())), store.get())
history.undo()

const texts = new Map()
const storage = {
  getItem: (key) => texts.get(key) ?? null,
  setItem: (key, text) => void texts.set(key, text),
  removeItem: (key) => void texts.delete(key),
}
const [rows, loaded] = [1, 2].map(() => new Registry({ key: ({ id }) => id }))
const total = live(loaded).summarize({ size: sum(({ size }) => size) })
const saving = persist(rows, { key: 'rows', storage })
for (const id of [1, 2]) rows.add({ id, size: id * 10 })
await saving.flush()
saving.stop()
persist(loaded, { key: 'rows', storage }).stop()

const checks = {
  cached: keysOf(sample()) === keysOf(sample()),
  interned: intern({ a: 1, b: [2] }) === intern({ b: [2], a: 1 }),
  patched,
  undone: store.get() === before,
  parsed: equals(parse(stringify(sample())), sample()),
  loaded: total.get().size === 30,
}
const fingerprints = [{ page: 1 }, sample(), ...Object.values(sample())].map((value) => fingerprint(value))
console.log(JSON.stringify({ checks, fingerprints, text: stringify(sample()) }))
