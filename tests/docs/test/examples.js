import { pages, sources } from './pages.js'

const SUBPATHS = ['@selfsame/equality/testing', '@selfsame/persist/indexeddb']
const OURS = [...new Set(sources.map(({ owner }) => owner)), ...SUBPATHS]
const FRAMEWORKS = { '@selfsame/react': ['react'], '@selfsame/vue': ['vue'] }
const exportsOf = new Map(
  await Promise.all(
    [...OURS, 'react', 'vue'].map(async (name) => [name, Object.keys(await import(/* @vite-ignore */ name))]),
  ),
)

/** The imports that an example in a comment leaves out. Its own package has the first claim on a name. */
function importsFor(code, owner) {
  const candidates = [owner, ...OURS, ...(FRAMEWORKS[owner] ?? [])]
  const declared = Array.from(code.matchAll(/\b(?:const|class|function|type) (\w+)/g), ([, name]) => name)
  const words = new Set(code.match(/(?<![.\w])\w+/g).filter((word) => !declared.includes(word)))
  return [...words]
    .map((word) => [word, candidates.find((name) => exportsOf.get(name).includes(word))])
    .flatMap(([word, from]) => (from ? `import { ${word} } from '${from}';` : []))
    .join(' ')
}

/** Every TypeScript or JavaScript block in the manual and in the packages' comments, as a module. */
export const examples = [...pages, ...sources].flatMap(({ path, text, owner }) =>
  Array.from(
    text.matchAll(/^```([jt]sx?|javascript|typescript)\n(.*?)^```/gms),
    ({ 1: language, 2: code, index }) => {
      const line = text.slice(0, index).split('\n').length
      return {
        place: `${path}:${line}`,
        file: `${path.replaceAll(/\W+/g, '-')}-${line}.${language.endsWith('x') ? 'tsx' : 'ts'}`,
        code: `${owner ? importsFor(code, owner) : ''}\n${code}export {}\n`,
      }
    },
  ),
)

/** `code` with each `expression // => value` and `statement // throws code` turned into a call that checks it. */
export function withChecks(code) {
  const checked = code
    .replaceAll(/^ *;?(.+?) \/\/ => (.+)$/gm, ';checkValue($1, $2);')
    .replaceAll(/^ *;?(.+?) \/\/ throws ([\w-]+)$/gm, ";checkThrows(() => { $1 }, '$2');")
  return `import { checkThrows, checkValue } from '../../test/checks.js';${checked}`
}
