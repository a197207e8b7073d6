// The workers and the editor, on a host that only hands out files, from below its root.
import { once } from 'node:events'
import { createServer } from 'node:http'
import serveStatic from 'serve-static'
import { expect, test } from 'vitest'
import { inChromium, patiently } from './browser.ts'

/** No guessed extensions, no redirects, no headers of note, and nothing outside `base`. */
export async function plainHost(folder, base) {
  const sendFile = serveStatic(folder, { redirect: false, cacheControl: false, etag: false })
  const server = createServer((request, response) => {
    const refuse = () => response.writeHead(404).end()
    if (!request.url.startsWith(`${base}/`)) return refuse()
    request.url = request.url.slice(base.length)
    sendFile(request, response, refuse)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}${base}`,
    close: () => server.close().closeAllConnections(),
  }
}

export function subPathTests(host) {
  inChromium(
    'under a sub-path',
    ({ open }) => {
      test('a reader follows a link to an exercise, and solves it', async () => {
        const page = await open('/chapters/02-two/')
        await page.locator('.vp-doc a[href$="count.html"]').click()
        await page.getByRole('radio', { name: 'Guided' }).check()
        const types = page.locator('.editor-types')
        await expect.poll(() => types.textContent(), patiently).toContain('No type errors')

        const run = page.getByRole('button', { name: 'Run tests' })
        await run.click()
        await page.locator('[data-status="failed"]').first().waitFor()
        await page.locator('.cm-content').fill('export class Counter { up = () => 1 }')
        await run.click()
        await page.locator('[data-status="passed"]').first().waitFor()
      })

      test('an example opens in the playground, and runs', async () => {
        const page = await open('/chapters/02-two/')
        await page.locator('.vp-doc a[href*="playground.html"]').last().click()
        await page.getByRole('button', { name: 'Run', exact: true }).click()
        const output = page.locator('pre[aria-label="Output"]').first()
        expect(await output.textContent()).toBe('at 1')
      })

      test('the search leads to a page', async () => {
        const page = await open('/')
        await page.getByRole('button', { name: 'Search' }).click()
        await page.getByRole('searchbox').fill('Setting up')
        await page.locator('a.result').first().click()
        await page.getByRole('heading', { name: 'Guide', level: 1 }).waitFor()
        expect(page.url()).toContain('/books/rc/guide.html')
      })
    },
    host,
  )
}
