import { join } from 'node:path'
import { Panel } from './panel.js'
import { WORKSPACE, serveSource } from './serve.js'
import { usePages } from './session.js'

/**
 * Returns the function that opens the test page with its panel. `prepare` runs in the page first. It is given the
 * packages' exports, and what it returns is given to each function that is later passed to `run`.
 */
export function useTestPage() {
  const open = usePages(() => serveSource(join(WORKSPACE, 'test/page')))
  return async function openWith(prepare) {
    const page = await open()
    const lib = await page.waitForFunction(() => globalThis.lib)
    const made = await lib.evaluateHandle(prepare)
    await lib.evaluate(({ mountDevtools }) => void mountDevtools())
    const scope = await lib.evaluateHandle((all, own) => ({ ...all, ...own }), made)
    return {
      page,
      panel: await new Panel(page).open(),
      run: (action, argument) => scope.evaluate(action, argument),
    }
  }
}
