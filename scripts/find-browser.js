// Prints the path of the Chromium that the tests use, after installing one if there is none.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from './workspace.js'

// By URL, so that the strict check of these scripts does not extend to the untyped test helpers.
const { findChromium } = await import(pathToFileURL(join(root, 'tests/support/browser.js')).href)
console.log(findChromium())
