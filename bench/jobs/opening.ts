// Times a new server, and a first visit to each page: opening.js <browser> <paths> <server…>
import { type Browser, chromium } from 'playwright-core'
import { withBook } from './book-server.ts'

const [executablePath, paths, ...server] = process.argv.slice(2) as [string, string, ...string[]]

/** Milliseconds until the page is drawn and answers to clicks, with nothing in the cache. */
async function timeToOpen(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage()
  const start = performance.now()
  const response = await page.goto(url)
  if (!response?.ok()) throw new Error(`${url} answers ${response?.status()}.`)
  // Vue marks the element once it has mounted.
  await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app')!)
  await page.locator('main h1').waitFor()
  const elapsed = performance.now() - start
  await page.close()
  return elapsed
}

const browser = await chromium.launch({ executablePath })
try {
  const start = performance.now()
  await withBook(server, async (address) => {
    const ready = performance.now() - start
    const times: number[] = []
    for (const path of paths.split(',')) times.push(await timeToOpen(browser, address + path))
    const mean = times.reduce((sum, time) => sum + time) / times.length
    console.log(JSON.stringify({ ready: ready * 1e6, chapter: mean * 1e6 }))
  })
} finally {
  await browser.close()
}
