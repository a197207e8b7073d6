// Expands each page before VitePress sees it, and keeps the dev server up to date.
import { join } from 'node:path'
import { createMarkdownRenderer } from 'vitepress'
import type { MarkdownRenderer, Plugin, SiteConfig } from 'vitepress'
import { bookPath, readText } from '../../../src/catalogue/files.ts'
import { forgetSources } from '../code/sources.ts'
import { expandPage } from './expand.ts'
import { sidebar } from '../pages/navigation.ts'
import { PageError } from './page-error.ts'

/** What pages are made from, besides their own text. */
const ingredient = /^(bench|chapters|exercises|solutions|src|docs\/(appendix\/)?examples)\//

export function bookPlugin(): Plugin {
  const expanded = new Map<string, Promise<string>>()
  let markdown: MarkdownRenderer
  let site: SiteConfig
  let queue: Promise<unknown> = Promise.resolve()

  // One page at a time, so that one example's timers never run in the middle of another.
  function expand(file: string): Promise<string> {
    const page = expanded.get(file) ?? queue.then(() => expandPage(file, readText(file), markdown))
    expanded.set(file, page)
    queue = Promise.allSettled([queue, page])
    return page
  }

  return {
    name: 'book',
    enforce: 'pre',

    async configResolved(config) {
      site = (config as typeof config & { vitepress: SiteConfig }).vitepress
      markdown = await createMarkdownRenderer(site.srcDir, site.markdown, config.base, site.logger)
      // VitePress gives all builds the same scratch folder, so two at once would collide.
      site.tempDir = join(site.root, '.vitepress/.temp', String(process.pid))
      if (config.command !== 'build') return

      // An author gets every problem in the book from one build, not one problem from each.
      const problems = (await Promise.allSettled(site.pages.map(expand))).flatMap((result) =>
        result.status === 'rejected' ? [(result.reason as Error).message] : [],
      )
      if (problems.length > 0) throw new PageError(problems)
    },

    transform: (_, id) => (id.endsWith('.md') ? expand(bookPath(id)) : undefined),

    configureServer({ watcher, moduleGraph, ws }) {
      const firstSidebar = currentSidebar()
      watcher.on('all', (_, path) => {
        const file = bookPath(path)
        const isText = file.endsWith('.md')
        if (!isText && !ingredient.test(file)) return

        expanded.clear()
        if (!isText) forgetSources()
        for (const [id, module] of moduleGraph.idToModuleMap) {
          if (id.endsWith('.md')) moduleGraph.invalidateModule(module)
        }
        // The sidebar is part of the config, which VitePress reloads only when that file changes.
        if (isText && site.configPath && currentSidebar() !== firstSidebar) {
          watcher.emit('change', site.configPath)
        } else ws.send({ type: 'full-reload' })
      })
    },

    // The reload above covers pages. Vue would otherwise patch one in from its unexpanded text.
    handleHotUpdate: ({ file }) => (file.endsWith('.md') ? [] : undefined),
  }
}

/** A half-written page must not stop the server: its error counts as one more change. */
function currentSidebar(): string {
  try {
    return JSON.stringify(sidebar())
  } catch (error) {
    return String(error)
  }
}
