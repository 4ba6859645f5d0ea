// What the hooks cost a write while nothing is inspected: the packages as they are, against the same with the
// hooks cut out. The two take turns in one process, and the quickest of each one's rounds counts.
import { bundleOf } from '../test/support/hooks.js'

const ROUNDS = 60
const WRITES = 2000

// As text, so that each build has its own copy, which the engine optimises for that build alone.
function cases({ selectors: { createStore }, registry: { Registry } }) {
  const counter = createStore(0)
  counter.subscribe(() => {})
  const table = createStore({ rows: Array.from({ length: 100 }, (_, id) => ({ id, count: 0 })) })
  for (let id = 0; id < 100; id++) table.select((state) => state.rows[id]).subscribe(() => {})
  const rows = new Registry({ key: (row) => row.id })
  rows.subscribe(() => {})
  return {
    'A number, with one listener': (count) => counter.set(count),
    'One of 100 rows, each with a selector': (count) =>
      table.update((draft) => void (draft.rows[7].count = count)),
    "A registry's row, with one listener": (count) => rows.set({ id: count % 100, count }),
  }
}

async function load(hasHooks) {
  // Each gets a realm of its own, where copies would share one.
  const code = (await bundleOf(['selectors', 'registry'], hasHooks)).replaceAll(
    'selfsame',
    `selfsame-${hasHooks}`,
  )
  const module = await import(
    `data:text/javascript,${encodeURIComponent(`${code}\nexport default (${cases.toString()})`)}`
  )
  return module.default(module)
}

const builds = [await load(true), await load(false)]
let count = 0
console.log(`Node ${process.version}. Target: a ratio of 1, within the noise.`)
for (const name of Object.keys(builds[0])) {
  const best = [Infinity, Infinity]
  for (let round = 0; round < ROUNDS * 2; round++) {
    const write = builds[round % 2][name]
    const start = performance.now()
    for (let done = 0; done < WRITES; done++) write(++count)
    best[round % 2] = Math.min(best[round % 2], ((performance.now() - start) / WRITES) * 1e6)
  }
  console.log(
    `${name}: ${best[0].toFixed(0)} ns with hooks, ${best[1].toFixed(0)} ns without, ratio ${(best[0] / best[1]).toFixed(2)}`,
  )
}
