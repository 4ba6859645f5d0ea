import { cpSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { binOf } from '../../../../scripts/workspace.js'
import { run } from '../support/run.js'

const { consumers } = inject('release')

const compilers = {
  5: createRequire(import.meta.url).resolve('typescript/bin/tsc'),
  7: binOf('typescript', 'tsc'),
}

const strictest = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  // Only the compiler's own lib files go unchecked. They would take most of the time.
  skipDefaultLibCheck: true,
  declaration: true,
  target: 'es2022',
  types: [],
}

const projects = {
  es2022: { options: { module: 'nodenext', lib: ['es2022'] }, files: ['application.ts', 'required.cts'] },
  esnext: {
    options: { module: 'preserve', lib: ['esnext', 'dom'] },
    files: ['application.ts', 'bindings.ts'],
  },
}

/** What the compiler reports for a project, which is nothing when all is well. */
function compile(version, { folder, env }, name, compilerOptions, files) {
  const config = `tsconfig.${name}.json`
  writeFileSync(join(folder, config), JSON.stringify({ compilerOptions, files }))
  return run(process.execPath, [compilers[version], '-p', config], { cwd: folder, env })
}

describe.for(Object.keys(compilers))('TypeScript %s', (version) => {
  test('is the compiler in use', async () => {
    expect(await run(process.execPath, [compilers[version], '--version'])).toContain(`Version ${version}.`)
  })

  // The tarball's declarations are the same files as these, as the test of its contents shows.
  describe.for(['registry', 'git'])('installed from %s', (way) => {
    const consumer = consumers[way]

    test.for(Object.keys(projects))('compiles a library and its user with lib %s', async (lib) => {
      const { options, files } = projects[lib]
      const out = `out-${version}-${lib}`
      expect(await compile(version, consumer, out, { ...strictest, ...options, outDir: out }, files)).toBe('')

      // Again, against the declarations just written, as the library's own users get them.
      cpSync(join(consumer.folder, 'application.ts'), join(consumer.folder, out, 'user.ts'))
      const again = { ...strictest, ...options, noEmit: true }
      expect(await compile(version, consumer, `${out}-user`, again, [`${out}/user.ts`])).toBe('')
    })
  })
})
