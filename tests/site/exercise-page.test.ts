// An exercise's page, as a learner uses it. exercises.test.ts judges the verdicts themselves.
import type { Locator, Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { audit } from './audit.ts'
import { inChromium, patiently, phone } from './browser.ts'
import { button, editor, exerciseNamed, firstFailure, isInView } from './exercise-page.helper.ts'
import { run, summary, textOf, verdict } from './exercise-page.helper.ts'
import { withhold, withoutTypes, write } from './exercise-page.helper.ts'

const { path, starter } = exerciseNamed('early-return')
const mended = starter.replace('const file', 'using file')
const lineOf = (text: string) => starter.split('\n').findIndex((it) => it.includes(text)) + 1

const hasFocus = (locator: Locator) => locator.evaluate((it) => it === document.activeElement)

async function tabTo(page: Page, target: Locator) {
  await target.waitFor()
  for (let presses = 0; presses < 25; presses++) {
    if (await hasFocus(target)) return
    await page.keyboard.press('Tab')
  }
  throw new Error(`The Tab key does not reach ${target}.`)
}

inChromium("an exercise's page", ({ open, takeProblems }) => {
  test('by keyboard on a phone, a failure leads to the stepper and to the line', async () => {
    const page = await open(path, { ...phone, ...withoutTypes, reducedMotion: 'reduce' })
    await editor(page).focus()
    await page.keyboard.press('Escape')
    await tabTo(page, button(page, 'Run tests'))
    await page.keyboard.press('Enter')
    expect(await verdict(page)).toBe('failed 1/4')
    await textOf(firstFailure(page)).toContain("holds { path: 'cover.jpg' }")
    expect((await firstFailure(page).boundingBox())!.y).toBeLessThan(phone.viewport.height / 2)

    await tabTo(page, button(page, `Go to line ${lineOf('MyRc.new')}`))
    await page.keyboard.press('Enter')
    expect(await hasFocus(editor(page))).toBe(true)
    await textOf(page.locator('.cm-activeLine')).toContain('MyRc.new')

    await page.keyboard.press('Escape')
    await tabTo(page, button(page, 'Open in the heap stepper'))
    await page.keyboard.press('Enter')
    const step = page.getByRole('slider', { name: 'Step' })
    await tabTo(page, step)
    const last = Number(await step.inputValue())
    await textOf(page.locator('[data-ending=leak]')).toContain('cover.jpg')
    await page.keyboard.press('ArrowLeft')
    expect(Number(await step.inputValue())).toBe(last - 1)

    await page.getByText('Hint 1').press('Enter')
    await page.getByText('Show the solution').press('Enter')
    await page.locator('.code-diff ins').waitFor()
    expect(await audit(page)).toEqual([])
  })

  test('on a laptop, task, editor and result are in view, and a replay leaves the editor', async () => {
    const page = await open(path, { ...withoutTypes, reducedMotion: 'reduce' })
    await button(page, 'Run tests').click()
    await verdict(page)
    const code = page.locator('.editor-pane')
    const parts = [page.locator('h1'), code, summary(page), page.locator('.result-pane')]
    expect(await Promise.all(parts.map(isInView))).toEqual([true, true, true, true])
    expect((await code.boundingBox())!.height).toBeGreaterThan(280)

    await button(page, 'Open in the heap stepper').first().click()
    const step = page.getByRole('slider', { name: 'Step' })
    expect(await Promise.all([step, code].map(isInView))).toEqual([true, true])
    await page.keyboard.press('Escape')
    expect(await isInView(page.locator('h1'))).toBe(true)
    expect(await hasFocus(button(page, 'Open in the heap stepper').first())).toBe(true)

    await button(page, 'Menu').click()
    await expect.poll(() => isInView(page.locator('.VPSidebar')), patiently).toBe(true)
    await page.keyboard.press('Escape')
    await button(page, 'Open in the heap stepper').first().click()
    await step.waitFor()
    expect(await audit(page)).toEqual([])
  })

  test('on a phone they are one tap apart, and the task keeps its place', async () => {
    const page = await open(exerciseNamed('build-weak').path, { ...phone, ...withoutTypes })
    const tap = (name: string) => page.locator('.part-links').getByText(name).tap()
    await editor(page).waitFor()
    await page.evaluate(() => scrollTo(0, 300))
    await tap('Code')
    expect(await isInView(page.locator('.editor-pane'))).toBe(true)
    await tap('Task')
    expect(await page.evaluate(() => scrollY)).toBe(300)
    await tap('Result')
    expect(await isInView(button(page, 'Run tests'))).toBe(true)
  })

  test('the tests are compiled while the task is read, before any click', async () => {
    const page = await open(path, {
      async before(it) {
        await withhold(it, 'types')
        await it.addInitScript(() => {
          const post = MessagePort.prototype.postMessage
          MessagePort.prototype.postMessage = function (message, ...rest) {
            globalThis.lastAsked = message
            post.call(this, message, ...rest)
          }
        })
      },
    })
    const asked = () => page.evaluate(() => JSON.stringify(globalThis.lastAsked))
    await expect.poll(asked, patiently).toContain('early-return.test.ts')
    expect(await summary(page).innerText()).toBe('')
  })

  test('a failed download, a syntax error, markup and a stop are each told plainly', async () => {
    const compiler = '**/tools/compiler.*.js'
    const page = await open(path, {
      before: (it) => Promise.all([withhold(it, 'types'), it.route(compiler, (to) => to.abort())]),
    })
    await button(page, 'Run tests').click()
    await textOf(page.locator('.workbench').getByRole('alert')).toContain('could not be loaded')
    expect(takeProblems().filter((it) => !it.includes('/compiler.'))).toEqual([])
    await page.unroute(compiler)

    expect(await run(page, starter.replace('total = 0', 'total = )'))).toBe('error 0/0')
    await textOf(firstFailure(page)).toContain(`Go to line ${lineOf('total = 0')}, column 15`)

    const markup = '<img src="/missing.png">'
    const noisy = `console.log('${markup}'); throw Error('${markup}')`
    expect(await run(page, starter.replace('let total = 0', noisy))).toBe('failed 1/4')
    expect(await firstFailure(page).getByLabel('Printed').innerText()).toBe(markup)
    await textOf(firstFailure(page).locator('.failure-message')).toContain(markup)
    expect(await page.locator('.vp-doc img[src*=missing]').count()).toBe(0)

    await write(page, `${starter}for (;;);`)
    await textOf(summary(page)).toContain('The code has changed since.')
    await page.keyboard.press('Control+Enter')
    await button(page, 'Stop').press('Enter')
    await textOf(summary(page)).toBe('You stopped the run.')
    expect(await hasFocus(button(page, 'Run tests'))).toBe(true)
    expect(await firstFailure(page).count()).toBe(0)
  })

  test('an answer, its pass and its hints survive a reload, and so does undoing a reset', async () => {
    const page = await open(path, withoutTypes)
    const hints = page.locator('.hint:visible > summary')
    expect(await hints.allInnerTexts()).toEqual(['Hint 1 of 3'])
    await hints.click()
    expect(await hints.allInnerTexts()).toEqual(['Hint 1 of 3', 'Hint 2 of 3'])
    expect(await run(page, mended)).toBe('passed 4/4')

    await page.getByRole('link', { name: 'See why our solution works' }).click()
    await textOf(page.locator('.code-diff del')).toMatch(/using file = openShared\(open, path\)$/)
    await textOf(page.locator('.code-diff ins')).toContain('// dropped on every way out')

    await withhold(page, 'compiler')
    await page.reload()
    await textOf(summary(page)).toBe('You have solved this one.')
    expect(await page.locator('.hint[open] > summary').allInnerTexts()).toEqual(['Hint 1 of 3'])

    await button(page, /^Reset/).click()
    await textOf(editor(page)).toContain('const file')
    await page.reload()
    await button(page, 'Undo reset').click()
    await textOf(editor(page)).toContain('using file')
  })

  test('main runs on request, and each run of the same code keeps its output', async () => {
    const benchmark = exerciseNamed('clone-vs-upgrade')
    const page = await open(benchmark.path, withoutTypes)
    await button(page, 'Run main').click()
    await textOf(page.locator('.main-run')).toContain('TODO: write race')

    await write(page, benchmark.solution.replace('1_000_000', '1000'))
    for (const label of ['Run 1', 'Run 2']) {
      await button(page, 'Run main').click()
      await textOf(page.getByLabel(label)).toMatch(/^clone \+ drop +[\d.]+ ns/)
    }
  })

  test('with scripts off, the starter, hints and solution can be read at their anchors', async () => {
    const page = await open(path, { javaScriptEnabled: false })
    const anchors = page.locator('#the-starter, #run-the-tests, #hints, #solution')
    expect(await anchors.count()).toBe(4)
    expect(await page.locator('.workbench pre').innerText()).toContain('const file = openShared')
    expect(await summary(page).innerText()).toBe('This needs JavaScript, which is turned off.')
    expect(await button(page, 'Run tests').isDisabled()).toBe(true)

    for (const name of ['Hint 1', 'Hint 2', 'Hint 3', 'Show the solution']) {
      await page.getByText(name).click()
    }
    expect(await page.locator('.solution pre').innerText()).toContain('using file = openShared')
  })
})
