import { slug } from 'github-slugger'
import { defineConfig } from 'vitepress'
import { publishedCommit } from '../../../scripts/readme-links.js'
import { applications, base, manualSections, outFolder, pagesFolder } from '../scripts/layout.js'
import { modules } from '../scripts/reference.js'

const description = 'Value semantics for JavaScript state'
const repository = publishedCommit()?.repository

// A target keeps VitePress's router from taking an application for a page.
const applicationLinks = Object.entries(applications).map(([name, text]) => ({
  text,
  link: `/apps/${name}/`,
  target: '_blank',
}))

const hero = {
  name: 'Selfsame',
  text: description,
  tagline:
    'Caches, stores, live lists, undo and saving that compare by value. For React, Vue or plain TypeScript.',
  actions: [
    { text: 'Follow the guide', link: '/guide' },
    ...applicationLinks.map((link) => ({ ...link, theme: 'alt' })),
  ],
}

export default defineConfig({
  title: 'Selfsame',
  description,
  base,
  srcDir: pagesFolder,
  outDir: outFolder,
  head: [['link', { rel: 'icon', href: `${base}icon.svg` }]],
  // The search index is one chunk, and is loaded only for a search.
  vite: { build: { chunkSizeWarningLimit: 1500 } },
  markdown: {
    // GitHub's anchors, so that a link works both here and in the repository.
    anchor: { slugify: (title) => slug(title) },
    // Braces are text: they are neither attributes nor, in code, Vue's interpolation.
    attrs: { disable: true },
    config({ renderer: { rules } }) {
      const render = rules.code_inline
      rules.code_inline = (...args) => render(...args).replace('<code', '<code v-pre')
    },
  },
  // Set here, so that docs/index.md stays plain Markdown.
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath === 'index.md') Object.assign(frontmatter, { layout: 'home', hero })
  },
  themeConfig: {
    logo: '/icon.svg',
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [
      { text: 'Manual', link: '/guide' },
      { text: 'API', link: '/api/' },
      { text: 'Applications', items: applicationLinks },
    ],
    sidebar: {
      '/': manualSections(),
      '/api/': modules.map(({ specifier, page }) => ({ text: specifier, link: `/api/${page}` })),
    },
    socialLinks: repository ? [{ icon: 'github', link: repository }] : [],
  },
})
