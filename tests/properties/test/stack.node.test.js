import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

// In a new process, because V8 aborts if a regular expression is first compiled at the very end of the stack.
test('a caller that has used up nearly all the stack gets too-deep, and the process lives', () => {
  const program = `
    import { equals } from '@selfsame/equality'
    const nest = () => Array.from({ length: 900 }).reduce((inner) => ({ inner }), 1)
    const [left, right] = [nest(), nest()]
    const outcomes = new Set()
    function dive() {
      try { dive() } catch {}
      if (outcomes.has('too-deep')) return
      try { equals(left, right) } catch (error) { if (error.path?.length > 50) outcomes.add(error.code) }
    }
    dive()
    console.log(...outcomes)`
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', program], {
    encoding: 'utf8',
  })
  expect(output).toBe('too-deep\n')
})
