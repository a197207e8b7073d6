import { join } from 'node:path'
import { defineConfig } from 'vitepress'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { assetsPlugin } from './assets/plugin.ts'
import { assertLinksAlive } from './build/check-links.ts'
import { excludedSources, isLeftOut, routeOf } from './pages/contents.ts'
import { markdownRules } from './build/markdown-rules.ts'
import { navigationOf, sidebar, topBar } from './pages/navigation.ts'
import { bookPlugin } from './build/plugin.ts'
import { searchableHtml } from './build/search.ts'
import { recordSources, sourcesHash } from './pages/freshness.ts'

/** BOOK_BASE=/rc/ serves the book from a sub-path. */
const base = `/${process.env.BOOK_BASE ?? ''}/`.replace(/\/+/g, '/')
const sourcesAtStart = sourcesHash()

/** Loaded on demand. The dev server would find each one late, and reload the page in mid-run. */
const latePackages = [
  '@codemirror/autocomplete',
  '@codemirror/commands',
  '@codemirror/lang-javascript',
  '@codemirror/language',
  '@codemirror/lint',
  '@codemirror/search',
  '@codemirror/state',
  '@codemirror/view',
  '@floating-ui/dom',
  '@lezer/highlight',
  'comlink',
  'diff',
  'fflate',
]

export default defineConfig({
  title: 'Reinventing Rc',
  description: "Rebuild Rust's Rc and Weak in TypeScript, on a heap that traps your mistakes.",
  lang: 'en',
  base,
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: `${base}favicon.svg` }]],
  // Otherwise a reader would download every page that is linked from the part in view.
  router: { prefetchLinks: false },

  srcDir: '..',
  srcExclude: excludedSources(),
  rewrites: routeOf,
  // VitePress's own check misses anchors and rewritten pages. buildEnd checks the built site.
  ignoreDeadLinks: true,
  transformPageData: (page) => ({
    frontmatter: { ...navigationOf(page.filePath), ...page.frontmatter },
  }),
  buildEnd({ outDir, site }) {
    assertLinksAlive(outDir, site.base, isLeftOut)
    recordSources(outDir, sourcesAtStart)
  },

  markdown: { typographer: true, config: markdownRules },
  vite: {
    plugins: [bookPlugin(), assetsPlugin(base)],
    publicDir: join(packageRoot, 'docs/public'),
    optimizeDeps: { include: latePackages },
    esbuild: { target: 'es2022' },
    // A page's chunk is its text and code, and a chapter has a lot of both.
    build: { chunkSizeWarningLimit: 1500 },
  },

  themeConfig: {
    logo: { src: '/favicon.svg', alt: '' },
    nav: topBar(),
    sidebar: sidebar(),
    outline: { level: [2, 3] },
    docFooter: { prev: 'Previous', next: 'Next' },
    search: { provider: 'local', options: { _render: searchableHtml } },
    notFound: {
      title: 'No such page',
      quote: 'This link outlived the page it pointed to.',
      linkText: 'Go to the start',
      linkLabel: 'Go to the start',
    },
  },
})
