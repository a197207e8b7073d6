// A reader carries one file of their own through the stages, in the page.
import { readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import released from '../../src/site/browser/store/version-1.fixture.json' with { type: 'json' }
import { noWork } from '../../src/site/browser/store/work.ts'
import { audit } from './audit.ts'
import { inChromium, patiently } from './browser.ts'
import { button, editor, exerciseNamed, firstFailure, isInView } from './exercise-page.helper.ts'
import { run, summary, textOf, verdict, withoutTypes, write } from './exercise-page.helper.ts'

const [first, second, third] = ['build-new', 'build-clone-and-drop', 'build-weak'].map(
  exerciseNamed,
)

const all = ['passed', 'passed', 'passed']

/** A reader who has been here before. */
function having(storage: Record<string, string>) {
  const fill = (items) => void (location.host && Object.assign(localStorage, items))
  return { before: (it) => Promise.all([withoutTypes.before(it), it.addInitScript(fill, storage)]) }
}

const way = (page: Page, name: string) => page.getByRole('radio', { name })
const goTo = (page: Page, path: string) => page.goto(new URL(path, page.url()).href)

/** Of the three stages, as the sidebar shows them. */
function marks(page: Page) {
  const markOf = ({ path }: { path: string }) =>
    page
      .locator(`.VPSidebar a[href="${path}"]`)
      .evaluate((link) => link.querySelector('.progress-mark')?.getAttribute('title') ?? '')
  return expect.poll(() => Promise.all([first, second, third].map(markOf)), patiently)
}

async function choose(page: Page, name: RegExp) {
  await button(page, 'Your file…').press('Enter')
  await button(page, name).press('Enter')
}

async function downloaded(page: Page) {
  const [download] = await Promise.all([page.waitForEvent('download'), choose(page, /^Download/)])
  expect(download.suggestedFilename()).toBe('my-rc.ts')
  return readFileSync(await download.path(), 'utf8')
}

inChromium('the own way', ({ open }) => {
  test('a new reader has one file for every stage, and a switch loses no line', async () => {
    const page = await open(first.path, withoutTypes)
    await textOf(editor(page)).toContain('Your own MyRc')
    expect(await button(page, 'Reset').count()).toBe(0)
    await button(page, 'Run tests').click()
    await textOf(firstFailure(page)).toContain('Next to write')
    await write(page, '// mine 🦀')
    await page.getByText('Hint 1').click()

    await way(page, 'My own file').press('ArrowRight')
    await textOf(editor(page)).toContain('TODO')
    expect(await firstFailure(page).count()).toBe(0)
    expect(await page.locator('.hint[open]').count()).toBe(1)
    await write(page, '// guided')

    await goTo(page, third.path)
    await textOf(page.locator('.cm-activeLine')).toContain('// TODO')
    await expect.poll(() => isInView(page.locator('.cm-activeLine')), patiently).toBe(true)
    await way(page, 'My own file').check()
    await textOf(editor(page)).toBe('// mine 🦀')
    expect(await page.locator('.hint[open]').count()).toBe(0)
    expect(await downloaded(page)).toBe('// mine 🦀')

    await goTo(page, first.path)
    await way(page, 'Guided').check()
    await textOf(editor(page)).toBe('// guided')
  })

  test('a reader with work from the first release stays guided', async () => {
    const page = await open(third.path, having(released.storage))
    await textOf(editor(page)).toContain('TODO')
    expect(await way(page, 'Guided').isChecked()).toBe(true)
    await marks(page).toEqual(['passed', '', ''])
  })

  test('a slip or a harmless edit costs no progress, even after a reload', async () => {
    const page = await open(third.path, withoutTypes)
    expect(await run(page, third.solution)).toMatch(/^passed/)
    await marks(page).toEqual(all)

    await goTo(page, first.path)
    expect(await run(page, 'class {')).toBe('error 0/0')
    await page.reload()
    await textOf(summary(page)).toBe('You have solved this one.')
    await marks(page).toEqual(all)

    const harmless = `${third.solution}// edited\n`
    expect(await run(page, harmless)).toMatch(/^passed/)
    const stored = () => page.evaluate(() => localStorage['reinventing-rc:work:my-rc'])
    const kept = async () => JSON.parse(await stored()).passes.map(({ source }) => source)
    await expect.poll(kept, patiently).toEqual([harmless])
    await marks(page).toEqual(all)
  })

  test('an edit that breaks a later stage says which, and can be taken back', async () => {
    const stages = ['build-new', 'build-clone-and-drop', 'build-weak']
    const passes = [{ source: third.solution, stages, at: 1 }]
    const record = JSON.stringify({ ...noWork, way: 'own', reached: stages, passes })
    const page = await open(first.path, having({ 'reinventing-rc:work:my-rc': record }))
    const broken = third.solution.replace('block.weak += 1', 'block.weak += 2')
    expect(await run(page, broken)).toMatch(/^passed/)
    await textOf(page.locator('.setback')).toContain('This broke build-weak.')
    expect(await page.locator('.setback a').getAttribute('href')).toBe(third.path)
    await marks(page).toEqual(['passed', 'passed', 'started'])

    await button(page, 'Bring back its last pass').click()
    await marks(page).toEqual(all)
    expect(await downloaded(page)).toBe(third.solution)
    expect(await page.locator('.earlier-version pre').allTextContents()).toEqual([broken])
  })

  test("a setback and the file's menu are readable in both themes", async () => {
    const page = await open(second.path, { ...withoutTypes, reducedMotion: 'reduce' })
    await run(page, 'export class MyRc {}')
    await page.locator('.setback').waitFor()
    await button(page, 'Your file…').click()
    expect(await audit(page)).toEqual([])
  })

  test("catching up keeps the reader's text, and the stage's own tests stand apart", async () => {
    const page = await open(third.path, withoutTypes)
    await run(page, 'export class MyRc {} // stuck')
    await textOf(page.locator('.setback')).toContain('build-new comes first')
    await choose(page, /^Catch up Go on/)
    await textOf(summary(page)).toMatch(/^0 of \d+ new; all \d+ earlier ones still pass/)
    expect(await verdict(page)).toMatch(/^failed/)
    await marks(page).toEqual(['passed', 'passed', 'started'])
    expect(await page.locator('.other-tests > summary').allInnerTexts()).toEqual([
      expect.stringMatching(/^\d+ other tests of this stage \d+ failed$/),
      expect.stringMatching(/^(\d+) tests from earlier stages \1 passed$/),
    ])
    expect(await page.locator('.earlier-version pre').allTextContents()).toEqual([
      'export class MyRc {} // stuck',
    ])

    await write(page, '// a design of my own')
    await page.getByText('Show the solution').click()
    await textOf(page.locator('.code-diff')).toContain('class MyWeak')
    expect(await page.locator('.code-diff').innerText()).not.toContain('a design of my own')
  })
})
