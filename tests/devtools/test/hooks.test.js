import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { bundleOf } from './support/hooks.js'

test('the hooks in the other packages take at most 400 gzipped bytes', async () => {
  const names = ['live', 'memo', 'react', 'records', 'registry', 'selectors', 'vue']
  const [whole, bare] = [await bundleOf(names, true), await bundleOf(names, false)]
  expect(whole).toContain('.inspector')
  expect(bare).not.toContain('.inspector')
  expect(gzipSync(whole).length - gzipSync(bare).length).toBeLessThanOrEqual(400)
})
