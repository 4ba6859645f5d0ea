import type { Place } from './source-maps.ts'

/** The ways to give a function a name. An arrow may be wrapped, as in `const Row = memo((props) => {`. */
const DECLARATIONS = [
  /\bfunction\b[\s*]*([\w$]+)/,
  /\b(?:const|let|var)\s+([\w$]+)[^=]*=\s*(?:(?:React\.)?[\w$]+(?:<.*>)?\()*(?:async\s*)?(?:function\b|[<(].*=>|[\w$]+\s*=>|[({]*$)/,
  /^\s*([\w$]+):.*=>/,
  /^\s*(?:async\s+)?(?!(?:if|for|while|switch|catch)\b)([\w$]+)\((?!.*=>).*\)(?::.*)?\s*\{$/,
]

/**
 * The name that the source gives to the nearest function around a place. An engine knows none for a callback, or
 * for `const onMove = useCallback(() => …)`, and a minifier drops the rest. Indentation tells what is around.
 */
export function declaredNameAt({ text, line, column }: Place, fits: RegExp): string | undefined {
  const lines = text?.split(/\r?\n/, line) ?? []
  if (lines.length < line) return undefined
  lines[line - 1] = lines[line - 1].slice(0, column)
  let indent = Infinity
  for (const code of lines.reverse()) {
    const start = code.search(/\S/)
    // A line that begins with a closing bracket is the end of a long list of parameters.
    if (start < 0 || start >= indent || code.length > 500 || /^\s*[)}]/.test(code)) continue
    indent = start
    const name = DECLARATIONS.map((pattern) => pattern.exec(code)?.[1]).find(
      (each) => each && fits.test(each),
    )
    if (name) return name
  }
  return undefined
}
