import { join } from 'node:path'
import { build } from 'rolldown'

const HOOK = /^ *shared\.inspector\?\..*;$/gm

/** A minified bundle of all that these packages export, with the devtools' hooks or with those lines cut out. */
export async function bundleOf(names, hasHooks) {
  const entry = join(import.meta.dirname, 'entry.js')
  const plugin = {
    name: 'hooks',
    resolveId: (id) => (id === entry ? id : undefined),
    load: (id) =>
      id === entry
        ? names.map((name) => `export * as ${name} from '@selfsame/${name}'`).join('\n')
        : undefined,
    transform: (code) => (hasHooks ? undefined : code.replaceAll(HOOK, '')),
  }
  const { output } = await build({
    input: entry,
    plugins: [plugin],
    external: ['react', 'vue'],
    write: false,
    logLevel: 'silent',
    output: { minify: true },
  })
  return output[0].code
}
