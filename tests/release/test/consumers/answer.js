// Prints the probes' answers. The arguments name a module that exports the packages, and built-ins to do without.
import { createRequire } from 'node:module'
import React from 'react'
import { renderToString } from 'react-dom/server'
import { answersOf } from './probes.js'

const [file, ...missing] = process.argv.slice(2)
for (const path of missing) {
  const keys = path.split('.')
  const name = keys.pop()
  delete keys.reduce((owner, key) => owner[key], globalThis)[name]
}
const packages = createRequire(import.meta.url)(file)
console.log(JSON.stringify(await answersOf({ ...packages, React, renderToString })))
