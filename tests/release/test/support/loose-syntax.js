import { relative } from 'node:path'
import ts from 'typescript'
import { root } from './packages.js'
import { descendants } from './syntax.js'

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
  allowImportingTsExtensions: true,
}

/** Whether every value of a type passes `test`. `any` does not. */
function always(checker, type, test) {
  const bound = checker.getBaseConstraintOfType(type) ?? type
  if (bound.isUnion()) return bound.types.every((each) => always(checker, each, test))
  if (bound.isIntersection()) return bound.types.some((each) => always(checker, each, test))
  return !(bound.flags & ts.TypeFlags.Any) && test(bound)
}

const isAssignedTo = (node) =>
  ts.isBinaryExpression(node.parent) &&
  node.parent.left === node &&
  node.parent.operatorToken.kind === ts.SyntaxKind.EqualsToken

const POWERS = [ts.SyntaxKind.AsteriskAsteriskToken, ts.SyntaxKind.AsteriskAsteriskEqualsToken]

/** What a loose build would get wrong in this node, if anything. */
function problemOf(node, checker) {
  const isArray = (each) =>
    always(checker, checker.getTypeAtLocation(each), (type) => checker.isArrayLikeType(type))

  if (ts.isClassStaticBlockDeclaration(node)) return "a static block fails React Native's build"
  if (ts.isClassLike(node) && repeatsPrivateName(checker.getTypeAtLocation(node), checker))
    return 'a private name becomes a property, which may be the same as its namesake in a base class'
  if (ts.isSpreadElement(node) && !isArray(node.expression))
    return 'a spread becomes concat or apply, so use Array.from for what may not be an array'
  const taken = ts.isArrayLiteralExpression(node) && isAssignedTo(node) ? node.parent.right : undefined
  if ((ts.isArrayBindingPattern(node) && !isArray(node)) || (taken && !isArray(taken)))
    return 'destructuring becomes indexing, so use Array.from for what may not be an array'
  if (ts.isBinaryExpression(node) && POWERS.includes(node.operatorToken.kind)) {
    if (checker.getTypeAtLocation(node).flags & ts.TypeFlags.BigIntLike)
      return '** becomes Math.pow, which refuses a bigint'
  }
  if (ts.isSpreadAssignment(node) && hasUnknownKeys(checker, checker.getTypeAtLocation(node.expression)))
    return 'a spread becomes Object.assign, which takes a key named __proto__ for the prototype'
  return undefined
}

function repeatsPrivateName(type, checker) {
  const names = checker.getPropertiesOfType(type).map((property) => ts.symbolName(property))
  const privateNames = names.filter((name) => name.startsWith('#'))
  return new Set(privateNames).size < privateNames.length
}

function hasUnknownKeys(checker, type) {
  const bound = checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type)
  return Boolean(bound.flags & ts.TypeFlags.NonPrimitive || bound.getStringIndexType())
}

/**
 * The places in these TypeScript files whose meaning changes when Babel or SWC compiles them in loose mode.
 * `texts` gives the content of files that are not on disk.
 */
export function looseHazardsIn(files, texts = {}) {
  const host = ts.createCompilerHost(OPTIONS)
  host.readFile = (file) => texts[file] ?? ts.sys.readFile(file)
  const program = ts.createProgram(files, OPTIONS, host)
  const checker = program.getTypeChecker()
  return files.flatMap((file) => {
    const source = program.getSourceFile(file)
    return descendants(source).flatMap((node) => {
      const problem = problemOf(node, checker)
      if (!problem) return []
      const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1
      return { file: relative(root, file), line, problem }
    })
  })
}
