// What the site is made of, and where its parts go.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from '../../../scripts/workspace.js'

export const site = dirname(import.meta.dirname)

/** The Markdown that VitePress reads: a copy of docs/, and the API reference. */
export const pagesFolder = join(site, '.pages')
export const outFolder = join(site, 'dist')

/** The path that the site is served under. GitHub Pages serves a project's under the repository's name. */
export const base = `${process.env.SITE_BASE ?? ''}/`

/** The applications that run on the site, by their folders under apps/. */
export const applications = { demo: 'Flight explorer', diagram: 'Diagram editor', board: 'Task board' }

/** The manual's sections and their pages, as the README's table has them. */
export function manualSections() {
  const [, table] = readFileSync(join(root, 'README.md'), 'utf8').split('\n## Manual\n')
  const rows = Array.from(table.matchAll(/^\| (.+?) +\|(.*\]\(docs\/.*)\|$/gm))
  return rows.map(([, text, links]) => ({
    text,
    items: Array.from(links.matchAll(/\[(.+?)\]\(docs(\/[\w-]+)\.md\)/g), ([, text, link]) => ({
      text,
      link,
    })),
  }))
}
