import { readdirSync } from 'node:fs'
import type { Locator, Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { apiExamples, bookExamples } from '../../docs/.vitepress/playground/examples.ts'
import { readApi } from '../../src/site/book/api.ts'
import { plainSolution } from '../../src/catalogue/bodies.ts'
import { listExercises } from '../../src/catalogue/catalogue.ts'
import { readText } from '../../src/catalogue/files.ts'
import { runExample, type Run } from '../../src/site/book/run-example.ts'
import { exampleAddress } from '../../src/site/browser/playground/address.ts'
import { firstProgram } from '../../src/site/browser/playground/first-program.ts'
import { toFragment } from '../../src/site/browser/playground/link.ts'
import { withReach } from '../../src/site/browser/store/own-file.ts'
import { WORK_PREFIX } from '../../src/site/browser/store/standing.ts'
import { noWork, OWN } from '../../src/site/browser/store/work.ts'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'
import { audit } from './audit.ts'
import { inChromium, patiently, phone } from './browser.ts'

const LEAK = 'chapters/01-layout/examples/leak.ts'

const examples = { ...bookExamples(), ...apiExamples(readApi()) }

const button = (page: Page, name: string): Locator =>
  page.getByRole('button', { name, exact: true })
const editor = (page: Page): Locator => page.getByRole('textbox', { name: 'Program', exact: true })
const textOf = async (part: Locator): Promise<string> =>
  (await part.allTextContents()).join('').trimEnd()
const notice = (page: Page): Promise<string> => textOf(page.locator('.pg-notice'))

async function expectCode(page: Page, text: string): Promise<void> {
  await expect.poll(() => textOf(editor(page)), patiently).toContain(text)
}

async function write(page: Page, source: string): Promise<void> {
  await editor(page).press('ControlOrMeta+a')
  await page.keyboard.insertText(source)
}

async function run(page: Page): Promise<Run> {
  await button(page, 'Run').press('Enter')
  await page.locator('.run-summary[data-status]:not(.stale)').waitFor()
  return {
    output: await textOf(page.locator('.pg-result .printed pre')),
    error: await textOf(page.locator('.pg-error .failure-message')),
    leakReport: await textOf(page.locator('.pg-leaks .failure-message')),
  }
}

/** As a link in the book would, so that the compiler is not started again. */
async function follow(page: Page, href: string): Promise<void> {
  const before = await page.locator('.workbench').elementHandle()
  await page.evaluate((href) => {
    const link = document.body.appendChild(Object.assign(document.createElement('a'), { href }))
    link.click()
    link.remove()
  }, href)
  await page.waitForFunction((element) => !element?.isConnected, before)
}

/** Without what only the book adds, and what the playground says in plainer words. */
function sentencesOf(error = ''): string[] {
  const lines = error
    .split('\n')
    .filter((line) => !/^SuppressedError|Maximum call stack/.test(line))
  return lines.map((line) => line.replace(/^\s*(\d+\. )?(\w*(Error|Trap): )?/, ''))
}

/** An example from the API reference has no file, so it runs in the place of another. */
async function bookRun(id: string, source: string): Promise<Run> {
  if (!id.startsWith('api/')) return runExample(id)
  const run = await runExample(LEAK, { transform: () => source })
  return JSON.parse(JSON.stringify(run).replaceAll('leak.ts', 'example.ts')) as Run
}

inChromium('the playground', ({ open }) => {
  test('every link to it names an example that it has', () => {
    const ids = readdirSync(siteFolder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.html'))
      .flatMap(
        (file) => readText(file, siteFolder).match(/(?<=href="[^"]*\?example=)[^"&]+/g) ?? [],
      )
    expect(ids).toContain(LEAK)
    expect(ids.filter((id) => !(decodeURIComponent(id) in examples))).toEqual([])
  })

  test('an example opens from its chapter, and leaves the draft alone', async () => {
    const page = await open('/chapters/01-layout/')
    await page.locator(`.to-playground a[href$="${LEAK}"]`).click()
    await expectCode(page, 'function serve')
    await button(page, 'Go to my draft').click()
    await expectCode(page, 'notes.txt')
    await write(page, '// my draft')

    await page.goBack()
    await expectCode(page, 'function serve')
    await write(page, '// my changes')
    await page.waitForURL(/#v1\./)
    await page.locator('h1 .header-anchor').press('Enter')
    await page.reload()
    await expectCode(page, '// my changes')

    await button(page, 'Make this my draft').click()
    await expectCode(page, '// my changes')
    await page.getByText('Earlier versions (1)').click()
    await page.getByRole('button', { name: /^Restore: Before keeping/ }).click()
    await expectCode(page, '// my draft')
  })

  test('a program runs against the chosen snapshot, and its leak is drawn', async () => {
    const page = await open('/playground.html', { ...phone, reducedMotion: 'reduce' })
    await write(page, firstProgram.replace(/^editor\.drop.*/m, ''))
    await page.getByLabel('Run against').selectOption({ index: 0 })
    await expectCode(page, "from './chapters/01-layout/my-rc.ts'")
    expect((await run(page)).error).toContain('clone is not a function')
    expect(await textOf(page.locator('.pg-lack'))).toContain('It arrives in chapter 2.')

    await button(page, 'Switch to chapter 2').press('Enter')
    const { output, leakReport } = await run(page)
    expect(output).toBe('owners: 2\nstill open: notes.txt')
    expect(leakReport).toContain('made at playground.ts:4 was never dropped')
    expect(await textOf(page.locator('.heap-stepper .hs-report'))).toContain('playground.ts:4')
    // axe gives no verdict on a line that is under the top bar.
    await page.evaluate(() => scrollTo(0, 0))
    expect(await audit(page)).toEqual([])
  })

  test("an example runs on the reader's file once that has reached it", async () => {
    const page = await open('/chapters/01-layout/')
    const onOwn = page.locator(`.to-playground a[href*="${LEAK}&"]`)
    expect([await onOwn.count(), await onOwn.isVisible()]).toEqual([1, false])

    const first = listExercises().find(({ isStage }) => isStage)!
    const draft = plainSolution(first)
    await page.evaluate(
      ([key, work]) => localStorage.setItem(key, work),
      [WORK_PREFIX + OWN, JSON.stringify(withReach({ ...noWork, draft }, draft, [first.id]))],
    )
    await page.reload()
    await onOwn.click()
    await expectCode(page, "from './my-rc.ts'")
    await page.getByText('No type errors').waitFor()
    expect((await run(page)).leakReport).toBe((await runExample(LEAK)).leakReport)
    expect(await textOf(page.getByRole('group', { name: 'Your my-rc.ts' }))).toContain('class MyRc')

    await write(page, "import { MyRc } from './my-rc.ts'\nMyRc.new(1).clone()")
    await run(page)
    expect(await textOf(page.locator('.pg-lack'))).toContain('build-clone-and-drop brings it')
    await write(page, "import { MyRc } from './my-rc.ts'\nMyRc.strongCount(null)")
    await run(page)
    expect(await textOf(page.locator('.pg-own-line'))).toMatch(/in your my-rc.ts, line \d+/)
  })

  test('a link that imports my-rc.ts tells a reader who has none', async () => {
    const source = firstProgram.replace('reinventing-rc', './my-rc.ts')
    const page = await open(`/playground.html#${toFragment(source)}`)
    await page.getByText('You have no my-rc.ts in this browser.').waitFor()
    expect((await run(page)).error).toContain('you have not begun one')
    await button(page, 'Switch to the library').click()
    expect((await run(page)).output).toContain('owners: 2')
  })

  test('code from a link runs only when asked, and prints text as text', async () => {
    const page = await open('/playground.html', {
      permissions: ['clipboard-read', 'clipboard-write'],
    })
    await write(page, "new BroadcastChannel('ran').postMessage(1)\nconsole.log('<b>→</b>')")
    await button(page, 'Copy link').click()
    await page.getByText('Link copied').waitFor()
    const link = await page.evaluate(() => navigator.clipboard.readText())
    await page.close()

    const listen = "runs = 0; (ran = new BroadcastChannel('ran')).onmessage = () => runs++"
    const other = await open(link, { before: (it) => it.addInitScript(listen) })
    await expectCode(other, 'BroadcastChannel')
    expect(await notice(other)).toContain('came from a link')
    // By the time that the types are checked, a run would have long since begun.
    await other.getByText('No type errors').waitFor()
    expect(await other.evaluate('runs')).toBe(0)
    expect((await run(other)).output).toBe('<b>→</b>')
    await expect.poll(() => other.evaluate('runs'), patiently).toBe(1)

    await follow(other, `#${toFragment(firstProgram).slice(0, -5)}`)
    expect(await notice(other)).toContain('cut short or damaged')
  })

  test('examples print what the book shows', { timeout: 1_800_000 }, async () => {
    const page = await open('/playground.html')
    for (const [id, { source, needsNode }] of Object.entries(examples)) {
      if (needsNode) continue
      await follow(page, exampleAddress(id))
      const [here, book] = await Promise.all([run(page), bookRun(id, source)])
      expect.soft(here.output, id).toBe(book.output)
      expect.soft(here.leakReport, id).toBe(book.leakReport ?? '')
      expect.soft(Boolean(here.error), `${id}: ${here.error}`).toBe(Boolean(book.error))
      for (const sentence of sentencesOf(book.error)) {
        expect.soft(here.error, id).toContain(sentence)
      }
    }

    const threads = 'chapters/10-cost/examples/two-clones.ts'
    await follow(page, exampleAddress(threads))
    expect(await notice(page)).toContain(`npm run example -- ${threads}`)
    expect((await run(page)).error).toContain('part of Node')
  })
})
