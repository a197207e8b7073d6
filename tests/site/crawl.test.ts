// Every page of the book on a phone, with its folds open and its editors loaded.
import { describe, expect, test } from 'vitest'
import { listExercises } from '../../src/catalogue/catalogue.ts'
import { audit, openFolds } from './audit.ts'
import { inChromium, patiently, phone } from './browser.ts'
import { builtPages } from './pages.ts'

const still = { reducedMotion: 'reduce' }
const chapter = '/chapters/01-layout/'
const exercise = `/${listExercises()[0].pagePath.replace(/\.md$/, '.html')}`

async function unfold(page) {
  await page.evaluate(openFolds)
  await page.waitForFunction(() => !document.querySelector('.editor-standby'))
}

/** Starting the compiler costs several times what the rest of a page does, and draws nothing. */
function silenceWorkers() {
  window.Worker = class extends EventTarget {
    postMessage() {}
    terminate() {}
  }
}

/** The sidebar is the same on every page, and on a phone it is out of sight. */
function emptySidebar() {
  for (const group of document.querySelectorAll('.VPSidebar .group')) group.remove()
}

inChromium('the crawl', ({ open, takeProblems }) => {
  const passedLooks = new Set()

  test('no page has an error, a stray request, sideways scroll or a serious axe finding', async () => {
    const before = (page) => page.addInitScript(silenceWorkers)
    const page = await open('/', { ...phone, ...still, before })
    const paths = builtPages()
    expect(paths).toEqual(expect.arrayContaining([chapter, exercise]))

    const faults = []
    for (const path of paths) {
      await page.goto(new URL(path, page.url()).href)
      await page.waitForFunction(() => document.querySelector('#app').__vue_app__)
      await unfold(page)
      await page.evaluate(emptySidebar)
      const found = await audit(page, passedLooks)
      faults.push(...[...found, ...takeProblems()].map((fault) => `${path}: ${fault}`))
    }
    expect(faults).toEqual([])
  }, 1_200_000)

  test.each([exercise, '/playground.html'])(
    '%s is as sound in a wide window, with its sidebar and its workers',
    async (path) => {
      const page = await open(path, still)
      await unfold(page)
      const types = page.locator('.editor-types')
      // Types are checked only once the editor is in view.
      await types.scrollIntoViewIfNeeded()
      await expect.poll(() => types.textContent(), patiently).toContain('No type errors')
      expect(await audit(page, passedLooks)).toEqual([])
    },
  )

  test('the menu of a phone is as sound', async () => {
    const page = await open('/playbook.html', { ...phone, ...still })
    await page.getByRole('button', { name: 'Menu' }).click()
    expect(await audit(page, passedLooks)).toEqual([])
  })

  describe('still catches', () => {
    test('faults planted deep in a page whose colours have all passed before', async () => {
      const page = await open(chapter, { ...phone, ...still })
      await unfold(page)
      const content = `
        :root:not(.dark) .tokens .n { color: #ccc }
        .dark .tokens .c { color: #444 }
        .planted { background: #a23e14 }
        h1 { width: 500px }`
      await page.addStyleTag({ content })
      await page.evaluate(() => {
        const last = (selector) => [...document.querySelectorAll(selector)].at(-1)
        last('figure.code .k').classList.add('planted')
        last('figure.code .line').append(document.createElement('button'))
        for (const listing of document.querySelectorAll('figure.code pre')) {
          listing.removeAttribute('tabindex')
        }
      })
      const faults = (await audit(page, passedLooks)).join('\n')
      expect(faults).toMatch(/^sideways scroll/m)
      expect(faults).toMatch(/^color-contrast in light: <span class="n"/m)
      expect(faults).toMatch(/^color-contrast in dark: <span class="c"/m)
      expect(faults).toMatch(/^color-contrast in light: <span class="k planted"/m)
      expect(faults).toMatch(/^button-name/m)
      expect(faults).toMatch(/^scrollable-region-focusable/m)
    })

    test('errors and requests to another host, from a page or its worker', async () => {
      const page = await open('/404.html')
      // The same server under another name is another host to a browser.
      const elsewhere = page.url().replace('127.0.0.1', 'localhost')
      const misbehave = (who) => `
        console.error('${who} logs')
        fetch('${elsewhere}?${who}', { mode: 'no-cors' }).then(() => { throw new Error('${who} throws') })`
      await page.addScriptTag({ content: misbehave('page') })
      await page.evaluate((code) => {
        window.worker = new Worker(URL.createObjectURL(new Blob([code])))
      }, misbehave('worker'))

      const problems = []
      const seen = () => (problems.push(...takeProblems()), problems)
      const expected = ['page', 'worker']
        .flatMap((who) => [`${who} logs`, `${who} throws`, `another host: ${elsewhere}?${who}`])
        .map((text) => expect.stringContaining(text))
      await expect.poll(seen, patiently).toEqual(expect.arrayContaining(expected))
    })
  })
})
