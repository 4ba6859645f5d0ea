import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { folderOf, publicEntries } from './packages.js'

const typesOf = ({ name, files }) => join(folderOf(name), files.types)

/** For each public subpath, the declarations of its exports and of every type of its own that they refer to. */
export function apiReports() {
  const folder = mkdtempSync(join(tmpdir(), 'selfsame-api-'))
  try {
    const compilerState = CompilerState.create(configFor(publicEntries[0], folder), {
      additionalEntryPoints: publicEntries.map(typesOf),
    })
    return new Map(publicEntries.map((entry) => [entry.path, reportOf(entry, folder, compilerState)]))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function reportOf(entry, folder, compilerState) {
  const problems = []
  const { succeeded } = Extractor.invoke(configFor(entry, folder), {
    compilerState,
    localBuild: true,
    messageCallback(message) {
      message.handled = true
      if (message.logLevel === 'error') problems.push(message.text)
    },
  })
  if (!succeeded) throw new Error(`No report for ${entry.path}:\n${problems.join('\n')}`)
  const [, code] = /```ts\n(.*)```/s.exec(readFileSync(join(folder, 'report.api.md'), 'utf8'))
  // The extractor's notes say which declarations have a comment, and that is no part of the API.
  const lines = code.split('\n').filter((line) => !line.trim().startsWith('//'))
  return `${lines.join('\n').trim()}\n`
}

function configFor(entry, folder) {
  const compilerOptions = { module: 'nodenext', lib: ['es2023', 'dom'], types: [], skipLibCheck: true }
  const silent = { default: { logLevel: 'none' } }
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folderOf(entry.name), 'package.json'),
    configObject: {
      projectFolder: folderOf(entry.name),
      mainEntryPointFilePath: typesOf(entry),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [typesOf(entry)] } },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'report',
        reportFolder: folder,
        reportTempFolder: join(folder, 'new'),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        tsdocMessageReporting: silent,
      },
    },
  })
}
