import { join } from 'node:path'
import { Application, Converter, PageEvent } from 'typedoc'
import { entryNames, packageNames, readManifest, root } from '../../../scripts/workspace.js'

/** Each public subpath: what it is imported as, its source, and its page of the reference. */
export const modules = packageNames.flatMap((name) =>
  entryNames(readManifest(join(root, 'packages', name)))
    .filter((entry) => !entry.startsWith('internal'))
    .map((entry) => {
      const path = entry === 'index' ? name : `${name}/${entry}`
      const source = join(root, 'packages', name, 'src', `${entry}.ts`)
      return { specifier: `@selfsame/${path}`, source, page: path.replace('/', '-') }
    }),
)

/** The sections that only repeat a signature: tables with no descriptions, and a member's bare return type. */
const REPEATS = [
  /^(#+ Type Parameters|#{6} Parameters)\n\n(?!.*Description)(\|.*\n)+\n/gm,
  /^#{6} Returns\n\n.*\n\n(?=#|\*\*\*)/gm,
]

/** Writes the API reference into `folder`, as a page of Markdown for each module. */
export async function writeReference(folder) {
  const app = await Application.bootstrapWithPlugins({
    name: 'API reference',
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    tsconfig: join(import.meta.dirname, 'tsconfig.reference.json'),
    entryPoints: modules.map(({ source }) => source),
    out: folder,
    router: 'module',
    entryFileName: 'index',
    readme: 'none',
    logLevel: 'Warn',
    // The workspace checks the types, with a newer compiler than this one.
    skipErrorChecking: true,
    validation: { notExported: false },
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    groupOrder: ['Functions', 'Classes', 'Variables', '*'],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    sanitizeComments: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    pageTitleTemplates: { module: ({ name }) => modules.find(({ page }) => page === name).specifier },
  })
  // typedoc would name a module, and so its page, after the path of its source.
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) {
      const { fileName } = project.getSymbolIdFromReflection(module)
      module.name = modules.find(({ source }) => source === join(fileName)).page
    }
  })
  app.renderer.on(PageEvent.END, (page) => {
    for (const pattern of REPEATS) page.contents = page.contents.replace(pattern, '')
  })
  const project = await app.convert()
  if (project) await app.generateOutputs(project)
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings())
    throw new Error('The API reference has the problems above.')
}
