// Builds the root package when it is about to be packed, and only then. To install from git, npm runs
// `prepare` and never `prepack`. pnpm runs `prepack` for that, and `prepare` on every workspace install.
import { basename } from 'node:path'

const { npm_execpath: manager = '', npm_lifecycle_event: event } = process.env
if (event === (basename(manager).startsWith('pnpm') ? 'prepack' : 'prepare')) await import('./build-root.js')
