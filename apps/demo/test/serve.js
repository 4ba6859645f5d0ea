import { fileURLToPath } from 'node:url'
import { serve as serveApp } from '@selfsame/test-support/app'

/** Serves the built demo. */
export const serve = () => serveApp(fileURLToPath(new URL('..', import.meta.url)))
