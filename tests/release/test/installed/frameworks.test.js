import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, inject, test } from 'vitest'
import { createConsumer, runIn } from '../support/consumer.js'
import { folderOf, readManifest } from '../support/packages.js'
import { frameworkSpecs } from '../support/third-party.js'

const { consumers, env, folder } = inject('release')
const dom = pathToFileURL(join(import.meta.dirname, '../support/dom.js')).href
const results = new Map()

/** What a consumer's React or Vue application prints. Each runs once. */
function render(consumer, name) {
  const program = join(consumer.folder, `${name}-app.js`)
  if (!results.has(program)) results.set(program, runIn(consumer, '--import', dom, program))
  return results.get(program)
}

const oldest = await createConsumer(join(folder, 'oldest-peers'), env, [
  ...['selectors', 'react', 'vue'].map((name) => `@selfsame/${name}`),
  ...frameworkSpecs('oldest'),
])

test.for(['react', 'vue'])('the oldest %s here is the floor of the peer range', async (name) => {
  const [floor] = /[\d.]+/.exec(readManifest(folderOf(name)).peerDependencies[name])
  expect((await render(oldest, name)).version).toMatch(new RegExp(`^${floor}(\\.0)*(-|$)`))
})

describe.for([
  ['the oldest peers', oldest],
  ['the root package', consumers.git],
])('with %s', ([, consumer]) => {
  test('React renders only when a value changes', async () => {
    expect((await render(consumer, 'react')).steps).toEqual({
      server: ['Ann!#', 'App', 'Tags'],
      hydrate: ['Ann!#', 'App', 'Tags', 'effect'],
      unrelated: ['Ann!#'],
      props: ['Ann?#', 'App'],
      change: ['Ann?,Bo?#', 'App', 'effect'],
      unmount: [''],
    })
  })

  test('a later server render shows the present state', async () => {
    expect((await render(consumer, 'react')).nextRequest).toContain('Ann?,Bo?')
  })

  test('Vue renders only when a value changes', async () => {
    expect((await render(consumer, 'vue')).steps).toEqual({
      server: ['Ann!', 'App'],
      hydrate: ['Ann!', 'App'],
      unrelated: ['Ann!'],
      ref: ['Ann?', 'App'],
      change: ['Ann?,Bo?', 'watcher', 'App'],
      unmount: [''],
    })
  })
})
