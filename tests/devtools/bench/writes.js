// What the hooks cost a write while nothing is inspected: the packages as they are, against the same with the
// hooks cut out. The two take turns in one process, and the quickest of each one's rounds counts.
import { bundleOf } from '../test/support/hooks.js'

/** The engine optimises the same code differently from one load to the next, so each build is loaded several times. */
const COPIES = 3
const ROUNDS = 150
const WRITES = 300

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

async function loadCopies(hasHooks) {
  const bundle = await bundleOf(['selectors', 'registry'], hasHooks)
  const loading = Array.from({ length: COPIES }, async (_, copy) => {
    // Each gets a realm of its own, where copies would share one.
    const code = bundle.replaceAll('selfsame', `selfsame-${hasHooks}-${copy}`)
    const module = await import(
      `data:text/javascript,${encodeURIComponent(`${code}\nexport default (${cases.toString()})`)}`
    )
    return module.default(module)
  })
  return Promise.all(loading)
}

const builds = [await loadCopies(true), await loadCopies(false)]
let count = 0
console.log(`Node ${process.version}. Target: a ratio of 1, within the noise.`)
for (const name of Object.keys(builds[0][0])) {
  const best = [Infinity, Infinity]
  for (let round = 0; round < ROUNDS * COPIES; round++) {
    for (const [side, copies] of builds.entries()) {
      const write = copies[round % COPIES][name]
      const start = performance.now()
      for (let done = 0; done < WRITES; done++) write(++count)
      best[side] = Math.min(best[side], ((performance.now() - start) / WRITES) * 1e6)
    }
  }
  const [hooked, bare] = best
  console.log(
    `${name}: ${hooked.toFixed(0)} ns with hooks, ${bare.toFixed(0)} ns without, ratio ${(hooked / bare).toFixed(2)}`,
  )
}
