import { join } from 'node:path'
import { expect, test } from 'vitest'
import { looseHazardsIn } from '../support/loose-syntax.js'
import { filesIn, folderOf, packageNames, root } from '../support/packages.js'

const UNSAFE = [
  'class Static { static {} }',
  'class Base { #at = 0 } class Middle extends Base {} class Last extends Middle { #at = 1 }',
  'const members = [...new Set([1])]',
  'Math.max(...new Uint8Array(2))',
  "const letters = [...'text']",
  'const all = <T extends Iterable<number>>(items: T) => [...items]',
  'const [first] = new Map([[1, 2]]).keys()',
  'let only; [only] = new Set([1])',
  'const large = 2n ** 64n',
  'const copy = (data: Record<string, unknown>) => ({ ...data })',
]
const SAFE = [
  'class Other extends Base { #place = 1 }',
  'const joined = <T extends readonly unknown[]>(items: T) => [0, ...items]',
  'for (const [key, value] of new Map([[1, 2]])) Math.max(...[key, value])',
  'const wider = (options: { size: number }) => ({ ...options, limit: 2 ** 8 })',
]

const sample = join(root, 'sample.ts')
const sources = packageNames.flatMap((name) => {
  const folder = join(folderOf(name), 'src')
  return filesIn(folder).map((file) => join(folder, file))
})
const hazards = looseHazardsIn([sample, ...sources], { [sample]: [...UNSAFE, ...SAFE].join('\n') })

test('each construct that a loose build gets wrong is found, and its safe form is not', () => {
  const lines = hazards.filter(({ file }) => file === 'sample.ts').map(({ line }) => line)
  expect(new Set(lines)).toEqual(new Set(UNSAFE.map((_, index) => index + 1)))
})

test.for(packageNames)('@selfsame/%s has nothing that a loose build gets wrong', (name) => {
  const found = hazards.filter(({ file }) => file.startsWith(join('packages', name, 'src')))
  expect(found.map(({ file, line, problem }) => `${file}:${line}: ${problem}`)).toEqual([])
})
