import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, pages, sources } from './pages.js'

const anchorsOf = (text) =>
  Array.from(text.matchAll(/^#+ (.+)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(pages)('every link in $path leads somewhere', ({ path, text }) => {
  const broken = Array.from(text.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([\w-]+))?\)/g)).filter(
    ([, file, anchor]) => {
      const target = file ? join(ROOT, dirname(path), file) : join(ROOT, path)
      return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor))
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})

const textOf = (path) => pages.find((page) => page.path === path).text

/** A package's reference is the page of its name, and these. */
const FURTHER_PAGES = {
  live: ['live-recipes'],
  records: ['record-types', 'drafts', 'sorted-map'],
  selectors: ['create-selector', 'history'],
}

function referenceOf(name) {
  const paths = [name, ...(FURTHER_PAGES[name] ?? [])].map((page) => `docs/${page}.md`)
  return pages.flatMap(({ path, text }) => (paths.includes(path) ? text : [])).join('\n')
}

test.each([...new Set(sources.map(({ owner }) => owner))])(
  'the reference of %s names each of its exports',
  async (name) => {
    const reference = referenceOf(name.split('/')[1])
    const names = Object.keys(await import(/* @vite-ignore */ name))
    expect(names.filter((word) => !new RegExp(`\`(new )?${word}\\b`).test(reference))).toEqual([])
  },
)

test('every error code is explained', () => {
  const { text } = sources.find(({ text }) => text.includes('export class ValueError'))
  const codes = Array.from(text.matchAll(/^ {2}\| '([\w-]+)'$/gm), ([, code]) => code)
  expect(codes).toContain('cycle')
  expect(codes.filter((code) => !textOf('docs/limits.md').includes(`\`${code}\``))).toEqual([])
})

test('every file that the architecture names exists', () => {
  const named = Array.from(textOf('docs/architecture.md').matchAll(/`(\w+)\/([\w/-]+(?:\/|\.ts))`/g))
  expect(named).not.toEqual([])
  const missing = named.filter(([, name, path]) => !existsSync(join(ROOT, 'packages', name, 'src', path)))
  expect(missing.map(([text]) => text)).toEqual([])
})
