// What runs in the page uses the globals that page/main.js sets.
import { join } from 'node:path'
import { dragUntil, serve, useProfiles } from '@selfsame/test-support/app'
import vue from '@vitejs/plugin-vue'
import { compile } from 'svelte/compiler'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'

const root = join(import.meta.dirname, 'page')
const svelte = {
  name: 'svelte',
  transform: (source, filename) => (filename.endsWith('.svelte') ? compile(source, { filename }).js : null),
}

const newProfile = useProfiles(async () => {
  const outDir = join(import.meta.dirname, '../node_modules/.page')
  const options = { build: { outDir, emptyOutDir: true, minify: false, reportCompressedSize: false } }
  const plugins = [vue(), svelte]
  await build({ root, base: './', logLevel: 'error', plugins, resolve: { dedupe: ['vue'] }, ...options })
  return serve(root, options)
})
const open = async () => (await newProfile())()

/** The state of the page's store, with each map and set as a list. `structuredClone` refuses a proxy. */
const stateOf = (page) =>
  page.evaluate(() => {
    const listed = (_, value) => (value instanceof Set || value instanceof Map ? [...value] : value)
    return isFrozen(store.get()) && JSON.parse(JSON.stringify(structuredClone(store.get()), listed))
  })

describe('useWritable in single-file components', () => {
  const mount = (page, file, props) =>
    page.evaluate(
      async ([file, props]) => {
        const { createApp } = await libraries.vue()
        createApp(await components[file](), { store, ...props }).mount('#root')
      },
      [file, props],
    )

  test('v-model writes through every kind of field, and shows every write', async () => {
    const page = await open()
    await page.evaluate(() => {
      globalThis.store = createStore({
        note: '',
        user: { name: '', address: { floor: 0 } },
        list: [],
        set: new Set(),
        choice: 'a',
        sizes: [{ width: 1 }],
        many: [],
        rows: [{ text: '' }],
        words: [''],
        map: new Map([['key', { text: '' }]]),
        attributes: { style: { color: 'red' } },
      })
    })
    await mount(page, './Form.vue')
    await page.getByText('Add').click()
    const typed = { Note: 'hi', Floor: '3', Name: 'Ann', 'Row 1': 'two', Word: 'w', Entry: 'e' }
    for (const [label, text] of Object.entries(typed)) await page.getByLabel(label).fill(text)
    await page.getByText('Tick').click()
    for (const label of ['List b', 'Set b'])
      await expect.poll(() => page.getByLabel(label).isChecked()).toBe(true)
    for (const label of ['List a', 'List b', 'Set a', 'Set b', 'Choice b', 'Size 2', 'Size 1'])
      await page.getByLabel(label).click()
    await page.getByLabel('Many').selectOption('two')
    expect(await stateOf(page)).toEqual({
      note: 'hi',
      user: { name: 'Ann', address: { floor: 3 } },
      list: ['a'],
      set: ['a'],
      choice: 'b',
      sizes: [{ width: 2 }],
      many: [{ text: 'two' }],
      rows: [{ text: '' }, { text: 'two' }],
      words: ['w'],
      map: [['key', { text: 'e' }]],
      attributes: { style: { color: 'red' } },
    })

    // The focused row shifts under the typist.
    await page.getByLabel('Row 1').press('End')
    await page.evaluate(() =>
      store.update((draft) => {
        draft.rows.unshift({ text: 'new' })
        draft.user.name = 'Bo'
        draft.set.clear()
      }),
    )
    await page.keyboard.type('!')
    expect((await stateOf(page)).rows).toEqual([{ text: 'new' }, { text: '' }, { text: 'two!' }])
    expect(await page.getByLabel('Name').inputValue()).toBe('Bo')
    expect(await page.getByLabel('Set a').isChecked()).toBe(false)
    expect(await page.getByTestId('styled').getAttribute('style')).toBe('color: red;')
  })

  test.each([
    [':list', false],
    ['v-model', true],
  ])("vuedraggable's %s moves items within and between lists", async (_, usesModel) => {
    const page = await open()
    await page.evaluate(() => {
      globalThis.store = createStore({ left: ['a', 'b'].map((id) => ({ id, text: id })), right: [] })
    })
    await mount(page, './Lists.vue', { usesModel })
    const items = (side) => page.locator(`#${side} p:not(.sortable-fallback)`)
    const shows = (side, texts) => async () => (await items(side).allTextContents()).join('') === texts
    const stored = async () => Object.values(await stateOf(page)).map((list) => list.map(({ text }) => text))

    await dragUntil(items('left').first(), items('left').last(), shows('left', 'ba'))
    await expect.poll(stored).toEqual([['b', 'a'], []])
    await dragUntil(items('left').last(), page.locator('#right'), shows('right', 'a'))
    await expect.poll(stored).toEqual([['b'], ['a']])
    await page.evaluate(() => (held.text = 'A'))
    expect(await stored()).toEqual([['b'], ['A']])
    await expect.poll(() => page.locator('p').allTextContents()).toEqual(['b', 'A'])
  })
})

describe('a library that writes to its data', () => {
  test('Chart.js fails on store data, and follows thawed copies', async () => {
    const page = await open()
    const outcome = await page.evaluate(async () => {
      const { Chart } = await libraries.chart()
      const store = createStore({ labels: ['May'], datasets: [{ data: [3] }] })
      const canvas = () => document.getElementById('root').appendChild(document.createElement('canvas'))
      const chart = new Chart(canvas(), { type: 'bar', data: thaw(store.get()) })
      store.subscribe((data) => {
        chart.data = thaw(data)
        chart.update()
      })
      store.at('datasets', 0, 'data', 0).set(8)
      try {
        return new Chart(canvas(), { type: 'bar', data: castMutable(store.get()) })
      } catch (error) {
        return [error.name, chart.getDatasetMeta(0).controller.getParsed(0).y]
      }
    })
    expect(outcome).toEqual(['TypeError', 8])
  })

  test('AG Grid cannot edit store data in place, and with readOnlyEdit asks the store to', async () => {
    const page = await open()
    await page.evaluate(async () => {
      const { AllCommunityModule, ModuleRegistry, createGrid } = await libraries.grid()
      ModuleRegistry.registerModules([AllCommunityModule])
      globalThis.store = createStore([{ id: 'a', name: 'Ann' }])
      globalThis.grid = createGrid(document.getElementById('root'), {
        columnDefs: [{ field: 'name', editable: true }],
        getRowId: ({ data }) => data.id,
        readOnlyEdit: true,
        onCellEditRequest: ({ data, newValue }) =>
          store.update((rows) => {
            rows.find((row) => row.id === data.id).name = newValue
          }),
      })
      store.subscribe((rows) => grid.setGridOption('rowData', castMutable(rows)))
    })
    await page.getByRole('gridcell').dblclick()
    await page.getByRole('textbox').fill('Bo')
    await page.keyboard.press('Enter')
    await expect.poll(() => stateOf(page)).toEqual([{ id: 'a', name: 'Bo' }])
    await expect.poll(() => page.getByRole('gridcell').textContent()).toBe('Bo')

    const editInPlace = () => {
      grid.setGridOption('readOnlyEdit', false)
      grid.getRowNode('a').setDataValue('name', 'Cy')
    }
    await expect(page.evaluate(editInPlace)).rejects.toThrow('TypeError')
  })
})

test("Svelte's bind:value writes to a path, and fails on a field beneath one", async () => {
  const page = await open()
  await page.evaluate(async () => {
    const { mount } = await libraries.svelte()
    globalThis.store = createStore({ user: { name: 'Ann' } })
    const props = { store, name: store.at('user', 'name') }
    mount(await components['./Name.svelte'](), { target: document.getElementById('root'), props })
    addEventListener('unhandledrejection', (event) => {
      globalThis.failure = event.reason.name
      event.preventDefault()
    })
  })
  await page.getByLabel('Path').fill('Bo')
  await expect.poll(() => page.locator('p').textContent()).toBe('Hello, Bo')
  await page.getByLabel('Nested').fill('Cy')
  await expect.poll(() => page.evaluate(() => globalThis.failure)).toBe('TypeError')
  expect(await stateOf(page)).toEqual({ user: { name: 'Bo' } })
})

test("Solid's from follows a readable by value, until its owner is disposed", async () => {
  const page = await open()
  const seen = await page.evaluate(async () => {
    const { createComputed, createRoot, from } = await libraries.solid()
    const store = createStore({ name: 'Ann', visits: 0 })
    const seen = []
    const dispose = createRoot((dispose) => {
      const user = from(store.select(({ name }) => ({ name })))
      createComputed(() => seen.push(user().name))
      return dispose
    })
    store.at('visits').set(1)
    store.at('name').set('Bo')
    dispose()
    store.at('name').set('Cy')
    return seen
  })
  expect(seen).toEqual(['Ann', 'Bo'])
})
