// @vitest-environment happy-dom
// The Vue and Svelte components in the manual that stand alone. Those with a title belong to the guide's application.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from 'svelte/compiler'
import { expect, test } from 'vitest'
import { createApp, nextTick } from 'vue'
import { compileScript, parse } from 'vue/compiler-sfc'
import { pages } from './pages.js'

const components = pages.flatMap(({ path, text }) =>
  Array.from(text.matchAll(/^```(vue|svelte)\n(.*?)^```/gms), ([, language, code]) => ({
    path,
    language,
    code,
  })),
)
const folder = join(import.meta.dirname, '../node_modules/.components')
// Node would be given Svelte's build for servers, which cannot mount.
const svelteMount = `
import '../svelte/src/internal/init-operations.js'
export { mount } from '../svelte/src/index-client.js'`

const frameworks = {
  vue: {
    compile: (code) => compileScript(parse(code).descriptor, { id: 'example', inlineTemplate: true }).content,
    mount: (module, target) => createApp(module.default).mount(target),
  },
  svelte: {
    compile: (code) => compile(code, { runes: true }).js.code + svelteMount,
    mount: (module, target) => module.mount(module.default, { target }),
  },
}

/** Mounts an example, and gives its element and the store that it makes. */
async function mount({ path, language, code }) {
  const exposed = code.replace('const store =', 'const store = globalThis.exampleStore =')
  const file = join(folder, `${path.replaceAll(/\W+/g, '-')}.js`)
  mkdirSync(folder, { recursive: true })
  writeFileSync(file, frameworks[language].compile(exposed))
  const element = document.body.appendChild(document.createElement('div'))
  frameworks[language].mount(await import(/* @vite-ignore */ file), element)
  return { element, store: globalThis.exampleStore }
}

/** What each page's example holds after its buttons are pressed, and `typed` is entered in each field. */
const outcomes = {
  'docs/other-libraries.md': { user: { name: 'typed' } },
  'docs/vue.md': { user: { address: { city: 'typed' }, phones: [{ number: 'typed' }] } },
}

test('each of these components has its outcome here', () => {
  expect(components.map(({ path }) => path).sort()).toEqual(Object.keys(outcomes))
})

test.each(components)('typing into the component in $path writes to its store', async (example) => {
  const { element, store } = await mount(example)
  for (const button of element.querySelectorAll('button')) button.click()
  await nextTick()
  for (const input of element.querySelectorAll('input')) {
    input.value = 'typed'
    input.dispatchEvent(new Event('input', { bubbles: true }))
  }
  await expect.poll(store.get).toEqual(outcomes[example.path])
})
