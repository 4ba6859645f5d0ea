import { mountDevtools } from '@selfsame/devtools'
import { errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'

test('a server can import the package, and is told that the panel needs a page', () => {
  expect(errorOf(() => mountDevtools())).toMatchObject({
    code: 'unsupported',
    message: expect.stringContaining('needs a page'),
  })
})
