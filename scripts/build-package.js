// Builds the package in the current folder: its ES modules and types, and from those its CommonJS form.
import { join } from 'node:path'
import { buildCommonJs } from './commonjs.js'
import { compile, readManifest } from './workspace.js'

const folder = process.cwd()
compile(join(folder, 'tsconfig.build.json'))
await import('./prune-dist.js')
await buildCommonJs(join(folder, 'dist'), readManifest(folder))
