import { expect, test } from 'vitest'
import { readText } from '../../src/catalogue/files.ts'
import { audit } from './audit.ts'
import { inChromium, patiently, phone } from './browser.ts'

const short = '/chapters/00-preface/exercises/first-using.html'
const long = '/chapters/03-weak/exercises/build-weak.html'
const longest = '/chapters/09-hard-drops/exercises/deep-chain.html'

const tools = '**/assets/tools/**'
/** Leaves the compiler's download unanswered, which saves a second for a test that needs none. */
const withoutCompiler = { before: (page) => page.route(tools, () => {}) }

const goGuided = (page) => page.getByRole('radio', { name: 'Guided' }).check()
const code = (page) => page.getByRole('textbox', { name: 'Your answer' })
const textOf = (page, selector) => page.locator(selector).allTextContents()
const shown = (page, selector) => expect.poll(() => textOf(page, selector), patiently)
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement)

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

/** Whether the line with the cursor is inside the editor's frame. */
function cursorInView(page) {
  return page.evaluate(() => {
    const line = document.querySelector('.cm-activeLine')?.getBoundingClientRect()
    const frame = document.querySelector('.cm-scroller').getBoundingClientRect()
    return line?.top >= frame.top && line.bottom <= frame.bottom
  })
}

inChromium('the editor', ({ open, takeProblems }) => {
  test('shows errors, types, completions and failures, readably in both themes', async () => {
    const page = await open(short, { reducedMotion: 'reduce' })
    await code(page).press('Control+End')
    await shown(page, '.editor-types').toEqual(['No type errors'])

    await code(page).getByText('readLines').last().hover()
    await shown(page, '.type-card > *').toEqual([
      '(method) readLines(): string[]',
      'Throws if the file cannot be read.',
    ])
    await page.mouse.move(0, 0)

    await press(page, 'Control+End')
    await page.keyboard.insertText('declare const file: MyRc<TextFile>\nconst size: number = file')
    await page.keyboard.type('.va')
    await shown(page, '[role=option]').toEqual(['value'])
    // For a moment after it opens, the list ignores keys.
    await page.waitForTimeout(100)
    await press(page, 'Enter')
    await shown(page, '.cm-activeLine').toEqual(['const size: number = file.value'])
    await press(page, 'Control+Space')
    await shown(page, '[role=option]').toEqual(['value'])
    await page.waitForTimeout(100)
    await press(page, 'Enter')
    await shown(page, '.cm-activeLine').toEqual([''])

    await shown(page, '.cm-lintRange-error').toEqual(['size'])
    // The check of the last keys may still be on its way, and closes the message when it arrives.
    const messageAfterClick = async () => {
      await page.getByRole('button', { name: '1 type error' }).click()
      return page.locator('.cm-diagnostic').allInnerTexts()
    }
    await expect
      .poll(messageAfterClick, patiently)
      .toEqual([expect.stringMatching(/'number'. \(TS2322\)$/)])
    await press(page, 'Control+i')
    await shown(page, '.type-card').toEqual(['const size: number'])
    await shown(page, '.cm-announced').toEqual([expect.stringContaining('const size: number')])

    await press(page, 'Control+End')
    await page.keyboard.insertText('const <b>')
    await page.getByRole('button', { name: /^\d syntax error/ }).waitFor()
    await press(page, 'Control+Enter')
    await shown(page, '.failed-line').toEqual(['const <b>'])

    await press(page, 'Control+Home', 'Enter', 'Enter')
    await page.getByRole('button', { name: /^Go to line/ }).click()
    await shown(page, '.cm-activeLine.failed-line').toEqual(['const <b>'])

    await press(page, 'Control+End', 'Backspace')
    await shown(page, '.failed-line, .failure-note').toEqual([])
    await press(page, 'Control+Enter')
    await shown(page, '.failed-line').toEqual(['const <b'])

    await press(page, 'F8', 'Control+f')
    await page.getByRole('button', { name: 'Keys' }).click()
    await page.addStyleTag({ content: '.editor-pane { height: auto !important }' })
    expect(await audit(page)).toEqual([])
  })

  test('is no trap for the keyboard', async () => {
    const page = await open(short, withoutCompiler)
    const keys = page.getByRole('button', { name: 'Keys' })
    await code(page).waitFor()
    const [firstLine] = readText('exercises/00-preface/first-using.ts').split('\n')

    await keys.focus()
    await press(page, 'Shift+Tab')
    expect(await hasFocus(code(page))).toBe(true)
    await press(page, 'Tab')
    expect(await hasFocus(keys)).toBe(true)

    await press(page, 'Shift+Tab', 'Control+Home', 'Tab', 'Tab')
    expect(await textOf(page, '.cm-activeLine')).toEqual([`    ${firstLine}`])
    // This Escape also has a selection to end.
    await press(page, 'Shift+End', 'Escape', 'Tab')
    expect(await hasFocus(keys)).toBe(true)
  })

  test('opens a long build at the place to edit, and hides no work in a fold', async () => {
    const page = await open(long, withoutCompiler)
    await goGuided(page)
    const fold = '⋯ 17 lines: value, clone, move'
    await shown(page, '.folded').toContain(fold)
    expect(await page.evaluate(() => scrollY)).toBe(0)

    await code(page).focus()
    await press(page, 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'End', 'Home')
    expect(await textOf(page, '.cm-activeLine .folded')).toEqual([fold])
    await press(page, 'ArrowRight')
    await shown(page, '.folded').not.toContain(fold)

    await press(page, 'ArrowDown', 'End')
    await page.keyboard.insertText(' // mine')
    const mine = expect.stringContaining('// mine')
    await page.getByRole('button', { name: 'Reset' }).click()
    await shown(page, '.folded').toContain(fold)
    await code(page).press('Control+z')
    await shown(page, '.cm-line').toContainEqual(mine)

    await page.reload()
    await shown(page, '.folded').toContain('⋯ 12 lines: clone, move')
    await code(page).press('Control+z')
    await shown(page, '.cm-line').toContainEqual(mine)

    await page.getByRole('button', { name: 'Unfold all' }).click()
    expect(await textOf(page, '.folded')).toEqual([])
    expect(await hasFocus(code(page))).toBe(true)
  })

  test('on a phone, wraps lines and still opens far down a file', async () => {
    const page = await open(longest, { ...phone, ...withoutCompiler })
    await goGuided(page)
    await page.locator('.editor-bar:not(.waiting)').scrollIntoViewIfNeeded()
    await shown(page, '.cm-activeLine').toEqual(['  // TODO'])
    await expect.poll(() => cursorInView(page), patiently).toBe(true)
    const overflow = (element) => element.scrollWidth - element.clientWidth
    expect(await page.locator('.cm-scroller').evaluate(overflow)).toBe(0)
  })

  test('says so when the compiler cannot be had, and goes on editing', async () => {
    const page = await open(short, { before: (page) => page.route(tools, (it) => it.abort()) })
    await code(page).press('x')
    await shown(page, '.editor-types').toEqual([expect.stringContaining('Types not checked')])
    await press(page, 'y')
    expect(await textOf(page, '.cm-activeLine')).toEqual([
      expect.stringMatching(/^ {2}xy\/\/ TODO/),
    ])
    expect(takeProblems().filter((problem) => !problem.includes('ERR_FAILED'))).toEqual([])
  })

  test("compares the learner's code, as text, with the solution", async () => {
    const page = await open(short, withoutCompiler)
    const markup = '// <img src="x">'
    await code(page).press('Control+a')
    const solution = readText('solutions/00-preface/first-using.ts')
    await page.keyboard.insertText(solution.replace('  let total = 0', markup))
    await page.getByText('Show the solution').click()
    await shown(page, '.code-diff del').toEqual([markup])
    expect(await textOf(page, '.code-diff ins')).toEqual(['  let total = 0'])
  })
})
