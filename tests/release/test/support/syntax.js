import ts from 'typescript'

/** Globals of the language that the compiler's lib does not have yet. */
const NEWER_ECMASCRIPT = ['Temporal']

export function descendants(file) {
  const nodes = [file]
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child))
  return nodes
}

/** Every node of a TypeScript or JavaScript text. */
export function nodesOf(text) {
  return descendants(ts.createSourceFile('text.ts', text, ts.ScriptTarget.Latest, true))
}

/** The specifiers that a text imports, of types too. A module that it only augments need not be installed. */
export function importsOf(text) {
  const imported = ts.preProcessFile(
    text.replaceAll(/^declare module '.+'/gm, 'declare global'),
  ).importedFiles
  return imported.map(({ fileName }) => fileName)
}

const libraryFiles = new Map()

/** The globals that modules read, by name or as a property of `globalThis`, and ECMAScript does not define. */
export function hostGlobalsIn(texts) {
  const modules = new Map(texts.map((text, index) => [`/module-${index}.ts`, `${text}\nexport {}`]))
  const options = { lib: ['lib.es2023.d.ts'], target: ts.ScriptTarget.ES2022, types: [] }
  const host = ts.createCompilerHost(options)
  host.getSourceFile = (file, version) => {
    if (modules.has(file)) return ts.createSourceFile(file, modules.get(file), version, true)
    if (!libraryFiles.has(file))
      libraryFiles.set(file, ts.createSourceFile(file, ts.sys.readFile(file), version))
    return libraryFiles.get(file)
  }
  const program = ts.createProgram([...modules.keys()], options, host)
  const checker = program.getTypeChecker()
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Alias
  return [...modules.keys()]
    .flatMap((file) => descendants(program.getSourceFile(file)))
    .filter((node) => ts.isIdentifier(node) && readsVariable(node))
    .filter((node) => !checker.resolveName(node.text, node, meaning, false))
    .map((node) => node.text)
    .filter((name) => !NEWER_ECMASCRIPT.includes(name))
}

function readsVariable(identifier) {
  const { parent } = identifier
  if (ts.isShorthandPropertyAssignment(parent)) return true
  if (ts.isPropertyAccessExpression(parent) && parent.expression.text === 'globalThis') return true
  return ![parent.name, parent.propertyName, parent.label].includes(identifier)
}
