import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, inject, test } from 'vitest'
import { modulesOf } from '../support/probes.js'
import { run } from '../support/run.js'

const { answers, consumers } = inject('release')
const { resolve } = createRequire(import.meta.url)
const folderOf = (name) => dirname(resolve(`${name}/package.json`))
const read = (file) => readFileSync(join(import.meta.dirname, '..', file), 'utf8')

/** What Jest's and ts-jest's own guides set up. None of it mentions the packages or node_modules. */
const SET_UPS = {
  'babel-jest': {
    extension: 'js',
    files: {
      'package.json': {},
      '.babelrc': { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] },
    },
  },
  'ts-jest': {
    extension: 'ts',
    files: {
      'package.json': { jest: { preset: 'ts-jest' } },
      'tsconfig.json': {
        compilerOptions: { module: 'commonjs', target: 'es2022', esModuleInterop: true, strict: true },
      },
    },
  },
}

function testFile(consumer, environment) {
  const modules = modulesOf(consumer)
  return `/** @jest-environment ${environment} */
${modules.map(({ name, specifier }) => `import * as ${name} from '${specifier}'`).join('\n')}
import * as React from 'react'
import { check } from './checks'
import { renderToString } from './render'

// @ts-expect-error The types were found, down to those that one package takes from another.
const wrong = () => registry.groupBy([1], String).set('key', 'not a list')
check({ ${modules.map(({ name }) => name).join(', ')}, React, renderToString }, ${JSON.stringify(answers)})
`
}

/** Makes a project inside a consumer's, so that it finds the installed packages. */
function createProject(consumer, jest, transform) {
  const folder = join(consumer.folder, `${jest}-${transform}`)
  const tools = {
    'jest-environment-jsdom': jest.replace('jest', 'jest-environment-jsdom'),
    '@babel/preset-env': '@babel/preset-env',
    'ts-jest': 'ts-jest',
  }
  for (const [name, installed] of Object.entries(tools)) {
    mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true })
    symlinkSync(folderOf(installed), join(folder, 'node_modules', name))
  }
  const { extension, files } = SET_UPS[transform]
  for (const [file, content] of Object.entries(files))
    writeFileSync(join(folder, file), JSON.stringify(content))
  const write = (name, text) => writeFileSync(join(folder, `${name}.${extension}`), text)
  for (const environment of ['node', 'jsdom']) write(`${environment}.test`, testFile(consumer, environment))
  write('checks', `// @ts-nocheck\n${read('jest/checks.js')}`)
  write('render', `// @ts-nocheck\n${read('jest/render.js')}`)
  write('probes', `// @ts-nocheck\n${read('consumers/probes.js')}`)
  return folder
}

// Each version meets each transform, and each of those meets both kinds of install.
test.for([
  ['30', 'babel-jest', 'registry'],
  ['30', 'ts-jest', 'git'],
  ['29', 'babel-jest', 'git'],
  ['29', 'ts-jest', 'registry'],
])('Jest %s with %s passes in Node and jsdom, installed from %s', async ([version, transform, way]) => {
  const jest = version === '30' ? 'jest' : 'jest-29'
  const options = { cwd: createProject(consumers[way], jest, transform), env: consumers[way].env }
  const output = await run(process.execPath, [resolve(`${jest}/bin/jest`), '--runInBand', '--json'], options)
  expect(JSON.parse(output)).toMatchObject({ numPassedTestSuites: 2, numPassedTests: 6 })
})
