import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'parse5'
import { expect, inject, test } from 'vitest'
import { filesIn, root } from '../../../scripts/workspace.js'
import { manualSections, outFolder } from '../scripts/layout.js'
import { modules } from '../scripts/reference.js'

const address = inject('address')

/** The values of some attributes, on every element of a page. */
function attributesIn(html, ...names) {
  const nodes = [parse(html)]
  for (const node of nodes) nodes.push(...(node.childNodes ?? []))
  return nodes.flatMap(({ attrs = [] }) =>
    attrs.filter(({ name }) => names.includes(name)).map(({ value }) => value),
  )
}

const files = filesIn(outFolder)
const pages = files.filter((file) => file.endsWith('.html'))
const htmlOf = (file) => readFileSync(join(outFolder, file), 'utf8')
const anchors = new Map(pages.map((file) => [file, new Set(attributesIn(htmlOf(file), 'id'))]))

/** The links and sources in `html` that stay on the site's host, and lead to no file or no anchor. */
function deadLinksIn(html, page) {
  return attributesIn(html, 'href', 'src').filter((link) => {
    const { origin, pathname, hash } = new URL(link, address + page)
    if (origin !== new URL(address).origin) return false
    const file = (origin + pathname).replace(/\/$/, '/index.html').replace(address, '')
    return !files.includes(file) || (hash !== '' && !anchors.get(file).has(decodeURIComponent(hash.slice(1))))
  })
}

test.each(pages)('every link and anchor in %s leads somewhere', (page) => {
  expect(deadLinksIn(htmlOf(page), page)).toEqual([])
})

test('a dead link, a dead anchor and a link that misses the base are found', () => {
  const dead = ['./nowhere.html', './guide.html#nowhere', '/guide.html']
  const html = [...dead, './guide.html#the-idea'].map((link) => `<a href="${link}"></a>`).join('')
  expect(deadLinksIn(html, 'memo.html')).toEqual(dead)
})

test('the sidebar has every page of the manual, once', () => {
  const listed = manualSections().flatMap(({ items }) => items.map(({ link }) => `${link.slice(1)}.md`))
  const written = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
  expect([...listed, 'index.md'].toSorted()).toEqual(written.toSorted())
})

test.each(modules)('the API reference has every export of $specifier', async ({ source, page }) => {
  const names = Object.keys(await import(source.replace(/src(\W\w+)\.ts$/, 'dist$1.js')))
  expect(names).not.toEqual([])
  expect(names.filter((name) => !anchors.get(`api/${page}.html`).has(name.toLowerCase()))).toEqual([])
})
