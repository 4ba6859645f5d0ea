import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { filesIn, folderOf, packageNames, readManifest } from '../support/packages.js'
import { circlesIn } from '../support/circles.js'
import { hostGlobalsIn, importsOf } from '../support/syntax.js'

/** A package may import the ones it uses, all that lies below those, and its own outside dependencies. */
const LAYERS = {
  core: { uses: [], outside: [] },
  equality: { uses: ['core'], outside: [] },
  records: { uses: ['equality'], outside: ['immer', '@standard-schema/spec'] },
  registry: { uses: ['records'], outside: [] },
  memo: { uses: ['records'], outside: [] },
  patch: { uses: ['records'], outside: [] },
  selectors: { uses: ['registry', 'memo', 'patch'], outside: ['@preact/signals-core'] },
  live: { uses: ['selectors'], outside: [] },
  codec: { uses: ['records'], outside: ['@noble/hashes'] },
  persist: { uses: ['selectors', 'codec'], outside: ['@standard-schema/spec', 'idb'] },
  devtools: {
    uses: ['selectors'],
    outside: ['preact', '@jridgewell/trace-mapping', 'error-stack-parser-es'],
  },
  react: { uses: ['selectors'], outside: ['react'] },
  vue: { uses: ['selectors'], outside: ['vue'] },
}

/** The modules that may use timers and the DOM. */
const HOST_MODULES = { persist: /^host\.js$/, devtools: /./ }

const below = (name) => LAYERS[name].uses.flatMap((used) => [`@selfsame/${used}`, ...below(used)])

function textsIn(name, part, extension, except) {
  const folder = join(folderOf(name), part)
  const files = filesIn(folder).filter((file) => file.endsWith(extension) && !except?.test(file))
  return new Map(files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]))
}

test('every package has a layer', () => {
  expect(packageNames.toSorted()).toEqual(Object.keys(LAYERS).toSorted())
})

test('a host API is told from the language', () => {
  const text =
    'const own = Math.PI; setTimeout(() => document.title, own); globalThis.process; globalThis.Map'
  expect(hostGlobalsIn([text]).toSorted()).toEqual(['document', 'process', 'setTimeout'])
})

test('a circle of imports is found, even if it is closed by a type', () => {
  const texts = new Map([
    ['a.ts', "import { b } from './deep/b.ts'"],
    ['deep/b.ts', "export * from './c.ts'"],
    ['deep/c.ts', "import type { A } from '../a.ts'"],
    ['d.ts', "import './a.ts'; import './deep/c.ts'"],
  ])
  expect(circlesIn(texts)).toEqual(['a.ts → deep/b.ts → deep/c.ts → a.ts'])
})

describe.for(packageNames)('@selfsame/%s', (name) => {
  const sources = textsIn(name, 'src', '.ts')
  const specifiers = [...sources.values()].flatMap(importsOf)
  const imported = new Set(
    specifiers.filter((each) => !each.startsWith('.')).map((each) => /^(@[^/]+\/)?[^/]+/.exec(each)[0]),
  )

  test('imports only from the layers below it', () => {
    const allowed = [...below(name), ...LAYERS[name].outside]
    expect([...imported].filter((each) => !allowed.includes(each))).toEqual([])
  })

  test('declares exactly the dependencies that it imports', () => {
    const { dependencies, peerDependencies } = readManifest(folderOf(name))
    expect(new Set(Object.keys({ ...dependencies, ...peerDependencies }))).toEqual(imported)
  })

  test('has no circle of imports', () => {
    expect(circlesIn(sources)).toEqual([])
  })

  test('uses no Node or DOM API', () => {
    // Built code has lost any `declare` or cast with which its source got such a name past the compiler.
    expect(hostGlobalsIn([...textsIn(name, 'dist', '.js', HOST_MODULES[name]).values()])).toEqual([])
  })
})
