// @vitest-environment happy-dom
// The files of docs/guide.md import each other, so each step is tested as a project that holds the files so far.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { act, createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, nextTick } from 'vue'
import { compileScript, parse } from 'vue/compiler-sfc'
import { withChecks } from './examples.js'
import { ROOT, pages } from './pages.js'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'preserve',
  jsx: 'react-jsx',
  types: [],
}

/** A Vue component becomes TypeScript, template included, under a name that its importers resolve to. */
function asModule([, name, code]) {
  if (!name.endsWith('.vue')) return [name, code]
  const { descriptor } = parse(code)
  return [`${name}.ts`, compileScript(descriptor, { id: name, inlineTemplate: true }).content]
}

const filesIn = (text) => Array.from(text.matchAll(/^```\w+ title="(.+?)"\n(.*?)^```/gms), asModule)
const steps = pages
  .find(({ path }) => path === 'docs/guide.md')
  .text.split(/^## (?=\d)/m)
  .slice(1)
  .map((text, index) => ({ number: index + 1, files: new Map(filesIn(text)) }))

let folder
const load = (project, name) => import(/* @vite-ignore */ join(folder, project, name))

function writeProject(project, lastStep) {
  mkdirSync(join(folder, project))
  for (const { files } of steps.slice(0, lastStep)) {
    for (const [name, code] of files) writeFileSync(join(folder, project, name), code)
  }
}

beforeAll(() => {
  folder = mkdtempSync(join(import.meta.dirname, '../guide-'))
  writeFileSync(join(folder, '.gitignore'), '*')
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  for (const { number } of steps) writeProject(`step-${number}`, number)
})
afterAll(() => rmSync(folder, { recursive: true }))

test('each step compiles under strict TypeScript, with no file of a later one', () => {
  const compiler = join(ROOT, 'node_modules/typescript/bin/tsc')
  const { stdout, status } = spawnSync(process.execPath, [compiler, '-p', folder], { encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})

test.each(steps.filter(({ files }) => files.has('try.ts')))(
  'what step $number tries gives what it says',
  async ({ number, files }) => {
    writeFileSync(join(folder, `step-${number}/checked.js`), withChecks(files.get('try.ts')))
    await expect(load(`step-${number}`, 'checked.js')).resolves.toBeDefined()
  },
)

const frameworks = [
  {
    name: 'React',
    entry: 'App.tsx',
    async mount(App, element) {
      const root = createRoot(element)
      await act(async () => root.render(createElement(App)))
      return () => act(async () => root.unmount())
    },
    perform: (action) => act(async () => action()),
  },
  {
    name: 'Vue',
    entry: 'App.vue.ts',
    mount(App, element) {
      const app = createApp(App)
      app.mount(element)
      return () => app.unmount()
    },
    async perform(action) {
      action()
      await nextTick()
    },
  },
]

/** Opens the finished application from a new copy of its modules, as a page load does. */
async function open({ name, entry, mount, perform }, visit) {
  const project = `${name}-${visit}`
  writeProject(project, steps.length)
  const element = document.body.appendChild(document.createElement('div'))
  const { default: App } = await load(project, entry)
  onTestFinished(await mount(App, element))

  const all = (selector) => Array.from(element.querySelectorAll(selector))
  const control = (text) => all('button, label').find((node) => node.textContent.trim() === text)
  const click = (text) => perform(() => control(text).click())
  return {
    control,
    click,
    shown: () => all('h2, article').map((node) => node.textContent.split(',')[0].trim()),
    async spend(dollars, category) {
      const [input] = all('[type=number]')
      await perform(() => {
        // React ignores a value that is set through the element's own property.
        Reflect.set(HTMLInputElement.prototype, 'value', dollars, input)
        input.dispatchEvent(new Event('input', { bubbles: true }))
      })
      await click(`Add to ${category}`)
    },
  }
}

test.each(frameworks)('in $name, the application adds, undoes, filters and reloads', async (framework) => {
  // The other framework's pages are still saving to theirs.
  vi.stubGlobal('localStorage', new Storage())
  const page = await open(framework, 'first')
  expect(page.shown()).toEqual(['Total: $0.00'])

  await page.spend('4.5', 'food')
  await page.spend('30', 'travel')
  await page.spend('12', 'home')
  const everything = ['Total: $46.50', '$30.00 on travel', '$12.00 on home', '$4.50 on food']
  expect(page.shown()).toEqual(everything)

  await page.click('Delete')
  expect(page.shown()).toEqual(['Total: $16.50', '$12.00 on home', '$4.50 on food'])
  await page.click('Undo')
  expect(page.shown()).toEqual(everything)
  await page.click('Undo')
  await page.click('Redo')
  await page.click('home')
  const filtered = ['Total: $34.50', '$30.00 on travel', '$4.50 on food']
  expect(page.shown()).toEqual(filtered)

  // Each source is saved on a timer of its own.
  const saves = [
    ['view', 'home'],
    ['expenses', 'home'],
    ['expenses', 'travel'],
  ]
  const isSaved = ([key, word]) => localStorage.getItem(key)?.includes(word)
  await vi.waitFor(() => expect(saves.every(isSaved)).toBe(true), { timeout: 10_000 })
  const reloaded = await open(framework, 'second')
  expect(reloaded.shown()).toEqual(filtered)
  expect(reloaded.control('Undo').disabled).toBe(true)
  await reloaded.click('home')
  expect(reloaded.shown()).toEqual(everything)
  await vi.waitFor(() => expect(localStorage.getItem('view')).not.toContain('home'), { timeout: 10_000 })
})
