// What a chapter costs to read.
//
// A page's JavaScript is every script that it asks for by any means, preloads and prefetches too,
// from when it opens until it has been scrolled to the end, and every script inside its HTML. Only
// the chunk that holds its own content is left out. The bare site is one heading, built by the
// same VitePress with no configuration, and measured in the same way.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, expect, test } from 'vitest'
import { builtChapters } from '../../docs/.vitepress/pages/contents.ts'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'
import { scratchFolder } from '../command.helper.ts'
import { inChromium } from './browser.ts'
import { buildSite, buildTimeout } from '../../scripts/site/build-site.ts'
import { serve } from '../../src/workshop/book-server/serve.ts'

const LIMIT = 1.5
const chapters = builtChapters().map(({ folder }) => `/chapters/${folder}/`)
const bareRoot = scratchFolder(afterAll)
const bareFolder = join(bareRoot, 'docs/.vitepress/dist')
let bare

async function hostBareSite() {
  mkdirSync(join(bareRoot, 'docs'))
  writeFileSync(join(bareRoot, 'docs/index.md'), '# Bare\n')
  mkdirSync(join(bareRoot, 'docs/public'))
  writeFileSync(join(bareRoot, 'docs/public/favicon.ico'), '')
  symlinkSync(join(packageRoot, 'node_modules'), join(bareRoot, 'node_modules'), 'junction')
  const { succeeded, log } = await buildSite(bareRoot)
  if (!succeeded) throw new Error(`The bare site does not build.\n${log}`)
  return serve(bareFolder)
}

async function scrollToEnd() {
  // Observers of the viewport still fire, and the frames cost nothing to paint.
  document.body.style.opacity = '0'
  for (let top = 0; top < document.documentElement.scrollHeight; top += innerHeight) {
    scrollTo(0, top)
    await new Promise(requestAnimationFrame)
  }
  // VitePress prefetches when the page is idle.
  await new Promise(requestIdleCallback)
}

inChromium('reading', ({ open }) => {
  async function downloads(url, folder, use = (page) => page.evaluate(scrollToEnd)) {
    const paths = new Set()
    const before = (page) =>
      page.context().on('request', (request) => paths.add(new URL(request.url()).pathname))
    const page = await open(url, { before, viewport: { width: 1280, height: 2000 } })
    await use(page)
    await page.waitForLoadState('networkidle', { timeout: 120_000 })

    const read = (path) => readFileSync(join(folder, decodeURIComponent(path)), 'utf8')
    const files = [...paths].filter((path) => path.endsWith('.js'))
    const inline = await page.locator('script:not([src])').allTextContents()
    const counted = [inline.join(''), ...files.filter((it) => !it.endsWith('.lean.js')).map(read)]
    const total = (sizeOf) => counted.reduce((sum, script) => sum + sizeOf(script), 0)
    return {
      hasEditor: files.some((path) => read(path).includes('cm-scroller')),
      hasWorkers: [...paths].some((path) => path.includes('/assets/tools/')),
      bytes: total((script) => Buffer.byteLength(script)),
      gzipped: total((script) => gzipSync(script).length),
    }
  }

  async function measureBareSite() {
    const site = await hostBareSite()
    return downloads(site.origin, bareFolder).finally(site.close)
  }

  test.each(chapters)(
    `%s loads no editor or compiler, and little else`,
    async (path) => {
      bare ??= await measureBareSite()
      const loaded = await downloads(path, siteFolder)
      expect(loaded).toMatchObject({ hasEditor: false, hasWorkers: false })
      expect(loaded.bytes / bare.bytes).toBeLessThanOrEqual(LIMIT)
      expect(loaded.gzipped / bare.gzipped).toBeLessThanOrEqual(LIMIT)
    },
    buildTimeout,
  )

  test('the editor and the compiler are seen on a page that does load them', async () => {
    const loaded = await downloads('/playground.html', siteFolder, async (page) => {
      await Promise.all([page.waitForEvent('worker'), page.locator('.cm-content').click()])
    })
    expect(loaded).toMatchObject({ hasEditor: true, hasWorkers: true })
  })

  test("with scripts off, each chapter's text and first diagram are there to read", async () => {
    const page = await open('/', { javaScriptEnabled: false })
    for (const path of chapters) {
      await page.goto(new URL(path, page.url()).href)
      const text = await page.locator('.vp-doc > div > p:visible').allInnerTexts()
      expect(text.join('').length, path).toBeGreaterThan(2000)

      const diagram = page.locator('.hs-drawing, .byte-view').first()
      expect(await diagram.isVisible(), path).toBe(true)
      expect(await diagram.textContent(), path).toMatch(/strong/)
    }
  })
})
