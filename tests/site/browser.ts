// Tests of a built site in Chromium. Each fails on a console error, an uncaught error or a request
// to another host, whether from a page or from one of its workers.
import {
  chromium,
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from 'playwright-core'
import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest'
import { serve } from '../../src/workshop/book-server/serve.ts'
import { buildTimeout, builtBook } from '../../scripts/site/build-site.ts'
import { findChromium } from '../../scripts/site/chromium.ts'

export interface OpenOptions extends BrowserContextOptions {
  /** Runs before the page loads: the place for an init script, a route or a listener. */
  before?: (page: Page) => unknown
}

export interface Visitor {
  /** Opens a path from the site's root, or a whole URL, as a new reader with empty storage. */
  open(path: string, options?: OpenOptions): Promise<Page>
  /** Opens a second tab, which shares the storage of the first. */
  openTab(beside: Page, path: string): Promise<Page>
  /** Returns what has gone wrong so far and forgets it, for a test that provokes an error. */
  takeProblems(): string[]
}

export interface HostedSite {
  /** The address of the site's root, with no slash at the end. */
  url: string
  close(): void
}

export const phone = { viewport: { width: 375, height: 667 }, hasTouch: true }

/** For `expect.poll`, on a machine that is running other tests too. */
export const patiently = { timeout: 20_000 }

export const executablePath = findChromium()

/** Like `describe`. The site is the book, unless `host` serves another. */
export function inChromium(
  name: string,
  defineTests: (visitor: Visitor) => void,
  host: () => Promise<HostedSite> = hostBook,
): void {
  describe.skipIf(!executablePath)(name, () => {
    const problems: string[] = []
    let browser: Browser | undefined
    let site: HostedSite | undefined

    beforeAll(async () => {
      site = await host()
      // Routing would also stop a stray request, but it slows every other and turns off the cache.
      const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1']
      browser = await chromium.launch({ executablePath, args })
    }, buildTimeout)

    afterEach(async () => {
      for (const context of browser?.contexts() ?? []) await context.close()
      expect(problems.splice(0)).toEqual([])
    })

    afterAll(async () => {
      await browser?.close()
      site?.close()
    })

    function started(): { browser: Browser; url: string } {
      if (!browser || !site) throw new Error('A page can only be opened inside a test.')
      return { browser, url: site.url }
    }

    async function visit(page: Page, path: string, hasScripts = true): Promise<Page> {
      await page.goto(URL.canParse(path) ? path : started().url + path)
      if (hasScripts) await page.waitForFunction("document.querySelector('#app').__vue_app__")
      return page
    }

    defineTests({
      async open(path, { before, ...options } = {}) {
        const { browser, url } = started()
        const viewport = { width: 1280, height: 800 }
        const context = await browser.newContext({ viewport, ...options })
        watch(context, new URL(path, url).origin, problems)
        const page = await context.newPage()
        await before?.(page)
        return visit(page, path, options.javaScriptEnabled)
      },
      openTab: async (beside, path) => visit(await beside.context().newPage(), path),
      takeProblems: () => problems.splice(0),
    })
  })
}

async function hostBook(): Promise<HostedSite> {
  const { origin, close } = await serve(await builtBook())
  return { url: origin, close }
}

function watch(context: BrowserContext, origin: string, problems: string[]): void {
  context.on('console', (message) => {
    if (message.type() === 'error') problems.push(`${message.text()} (${message.location().url})`)
  })
  context.on('weberror', (event) => problems.push(event.error().message))
  context.on('request', (request) => {
    const url = new URL(request.url())
    if (url.protocol !== 'data:' && url.origin !== origin) {
      problems.push(`A request to another host: ${url.href}`)
    }
  })
}
