import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { unzipSync } from 'fflate'
import type { Locator, Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { withReach } from '../../src/site/browser/store/own-file.ts'
import { WORK_PREFIX } from '../../src/site/browser/store/standing.ts'
import { noWork, OWN, type Work } from '../../src/site/browser/store/work.ts'
import { exercisesOf, solutionSource, type Exercise } from '../../src/catalogue/catalogue.ts'
import { command, scratchFolder } from '../command.helper.ts'
import { inChromium, patiently, type OpenOptions } from './browser.ts'

const [solved, begun] = exercisesOf('01-layout') as [Exercise, Exercise]
const solution = solutionSource(solved)
const someWork: Record<string, Work> = {
  [solved.id]: { ...noWork, draft: solution, verdict: { status: 'passed', source: solution } },
  [begun.id]: { ...noWork, draft: '// café <b>', at: 1 },
}

function pathOf({ pagePath }: Exercise): string {
  return `/${pagePath.replace(/\.md$/, '.html')}`
}

/** A reader who has been here before. */
function having(records: Record<string, Work | string>): OpenOptions {
  const entries = Object.entries(records).map(([id, it]): [string, string] => [
    WORK_PREFIX + id,
    typeof it === 'string' ? it : JSON.stringify(it),
  ])
  const fill = (all: typeof entries): void => {
    if (location.host && localStorage.length === 0)
      for (const it of all) localStorage.setItem(...it)
  }
  return starting((page) => page.addInitScript(fill, entries))
}

/** No code runs in these tests, so they spare themselves the loading of the compiler. */
function starting(prepare: (page: Page) => Promise<unknown>): OpenOptions {
  const idle = { contentType: 'text/javascript', body: '' }
  return {
    async before(page) {
      await page.context().route('**/assets/tools/*.js', (route) => route.fulfill(idle))
      await prepare(page)
    },
  }
}

function marksIn(page: Page, place: string): Promise<(string | null)[]> {
  const marks = page.locator(`${place} .progress-mark`)
  return marks.evaluateAll((all) => all.map((it) => it.getAttribute('aria-label')))
}

function editorOf(page: Page): Locator {
  return page.getByRole('textbox', { name: 'Your answer' })
}

async function expectText(place: Locator, text: string): Promise<void> {
  await expect.poll(() => place.textContent(), patiently).toContain(text)
}

async function download(page: Page, button: string): Promise<Buffer> {
  const started = page.waitForEvent('download')
  await page.getByRole('button', { name: button }).press('Enter')
  return readFileSync(await (await started).path())
}

async function upload(page: Page, name: string, buffer: Buffer): Promise<void> {
  const opened = page.waitForEvent('filechooser')
  await page.getByRole('button', { name: 'Import progress' }).press('Enter')
  await (await opened).setFiles({ name, buffer, mimeType: 'application/json' })
}

async function unpacked(page: Page): Promise<{ folder: string; root: string }> {
  const folder = scratchFolder(onTestFinished)
  const zip = await download(page, 'Download as a workspace')
  for (const [path, bytes] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(join(folder, 'ada', path)), { recursive: true })
    writeFileSync(join(folder, 'ada', path), bytes)
  }
  return { folder, root: join(folder, 'ada/rc-answers') }
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()
}

inChromium('progress', ({ open, openTab, takeProblems }) => {
  test('it is marked wherever the reader goes, and another browser can import it', async () => {
    const marks = ['(1 of 3 passed)', '(passed)', '(started)']
    const home = await open('/', having(someWork))
    await home.locator('.link-list a[href^="/chapters/01"]').click()
    await expect.poll(() => marksIn(home, '.VPSidebar'), patiently).toEqual(marks)
    expect(await marksIn(home, '.exercise-card')).toContain('(passed)')
    await home.locator('.VPSidebar a[href="/exercises.html"]').click()
    await expectText(home.locator('.progress-next'), 'Go on with')
    expect(await home.locator('.progress-next a').getAttribute('href')).toBe(pathOf(begun))
    expect(await marksIn(home, '.VPSidebar')).toEqual(marks)
    const file = await download(home, 'Export progress')

    const away = await open('/exercises.html')
    const remark = away.getByRole('status')
    await upload(away, 'cut.json', file.subarray(0, 100))
    await expectText(remark, 'cut.json is damaged')
    await expectText(away.locator('.progress-totals'), '0 of')
    await upload(away, 'whole.json', file)
    await expectText(remark, 'Imported your work on 2 exercises.')
    await expectText(away.locator('.progress-totals'), '1 of')
    await expect.poll(() => marksIn(away, '.link-list'), patiently).toEqual(marks.slice(1))
  })

  test('the download is the workspace that init writes, and check and grade accept it', async () => {
    const { folder, root } = await unpacked(await open('/exercises.html', having(someWork)))

    await command(folder, 'init', 'fresh')
    for (const part of ['01-layout', '.reinventing-rc/types']) {
      expect(filesIn(join(root, part))).toEqual(filesIn(join(folder, 'fresh', part)))
    }
    const { stdout: list } = await command(root, 'list')
    expect(list).toMatch(new RegExp(`${solved.id} .*passed`))
    expect(await command(root, 'check', solved.id)).toMatchObject({ code: 0, stderr: '' })
    const graded = await command(folder, 'grade', 'ada', '--chapters', '1', '--format', 'json')
    expect(JSON.parse(graded.stdout).learners[0].exercises).toMatchObject([
      { id: solved.id, status: 'passed' },
      { id: begun.id, attempted: true },
      { attempted: false },
    ])
  })

  test('the command goes on from a download of the own way, with its last pass', async () => {
    const own = withReach({ ...noWork, way: 'own', draft: '// edited' }, solution, [solved.id])
    const page = await open('/exercises.html', having({ [OWN]: own }))
    await expectText(page.locator('.progress-totals'), '1 of')
    const { root } = await unpacked(page)
    expect(readFileSync(join(root, 'my-rc.ts'), 'utf8')).toBe('// edited')

    expect(await command(root, 'restore', solved.id)).toMatchObject({ code: 0, stderr: '' })
    const listed = JSON.parse((await command(root, 'list', '--json')).stdout)
    expect(listed).toContainEqual(
      expect.objectContaining({ id: solved.id, file: 'my-rc.ts', status: 'passed' }),
    )
  })

  test('two tabs follow each other, and a damaged record costs neither its page', async () => {
    const left = await open(pathOf(begun), having({ [begun.id]: '{"version":1,"dra' }))
    await expectText(left.locator('.storage-notices'), `“${begun.id}” is damaged`)
    await editorOf(left).fill('// left')

    const right = await openTab(left, pathOf(begun))
    await expectText(editorOf(right), '// left')
    await editorOf(right).fill('// right')
    await expectText(editorOf(left), '// right')
    expect(await marksIn(left, '.VPSidebar')).toEqual(['(0 of 3 passed)', '(started)'])
    expect(await right.locator('.storage-notice').count()).toBe(0)
  })

  test.each([
    [
      'full',
      'is full',
      `for (let n = 2 ** 23; n >= 1; n /= 2) try { localStorage.setItem(n, 'x'.repeat(n)) } catch {}`,
    ],
    [
      'blocked',
      'does not let',
      `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('Denied', 'SecurityError') } })`,
    ],
  ])(
    'storage that is %s gets a notice, and the work lasts for an export',
    async (_, words, script) => {
      const page = await open(
        pathOf(begun),
        starting((it) => it.addInitScript(script)),
      )
      // VitePress complains as it starts, because it cannot remember the colour scheme.
      expect(takeProblems().filter((it) => !/vitepress-theme-appearance|Denied/.test(it))).toEqual(
        [],
      )
      await editorOf(page).fill('// not saved')
      await expectText(page.locator('.storage-notices'), words)

      await page.locator('.VPNavBar a[href="/exercises.html"]').click()
      await expectText(page.locator('.progress-totals'), '1 in progress')
      expect(await marksIn(page, '.link-list')).toEqual(['(started)'])
      expect(String(await download(page, 'Export your work'))).toContain('// not saved')

      const warned = page.waitForEvent('dialog')
      await page.evaluate('void setTimeout(() => location.reload())')
      const warning = await warned
      await warning.dismiss()
      expect(warning.type()).toBe('beforeunload')
    },
  )
})
