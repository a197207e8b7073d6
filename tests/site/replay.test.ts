// The stepper's panes in a replay. exercise-page.test.ts covers the way to them.
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { listExercises, solutionSource } from '../../src/catalogue/catalogue.ts'
import { inChromium, patiently, phone } from './browser.ts'

const exercise = listExercises().find(({ id }) => id === 'build-weak')!
const freesEarly = solutionSource(exercise).replace('block.weak === 0', 'block.strong === 0')

/** The marked lines that a pane has scrolled into sight. */
function marked(page: Page, pane: string) {
  const inSight = (pre: Element) => {
    const view = pre.getBoundingClientRect()
    return [...pre.querySelectorAll('.line:is(.here, .calling)')]
      .filter((line) => {
        const { top, bottom } = line.getBoundingClientRect()
        return top >= view.top && bottom <= view.bottom
      })
      .map((line) => line.textContent.trim())
  }
  return expect.poll(
    () => page.getByRole('group', { name: pane, exact: true }).evaluate(inSight),
    patiently,
  )
}

inChromium('a replayed test', ({ open }) => {
  test("opens at the trap, and follows the test's line and the reader's own", async () => {
    const page = await open(`/${exercise.pagePath.replace(/md$/, 'html')}`, {
      ...phone,
      reducedMotion: 'reduce',
    })
    await page.getByRole('textbox', { name: 'Your answer' }).press('Control+a')
    await page.keyboard.insertText(freesEarly)
    await page.keyboard.press('Control+Enter')
    await page.getByRole('button', { name: 'Open in the heap stepper' }).first().click()

    await marked(page, 'Your code').toEqual(['if (block.strong === 0) free(block)'])
    await marked(page, 'The test').toEqual(['rc.drop()'])
    expect(await page.locator('.hs-block.trap .badge').textContent()).toBe('early free')

    await page.getByRole('group', { name: 'Your code', exact: true }).press('Home')
    await marked(page, 'Your code').toEqual(['const block = allocate(value, destroy)'])
    await marked(page, 'The test').toEqual([expect.stringMatching(/^const rc = MyRc.new/)])

    await page.keyboard.press('ArrowRight')
    await marked(page, 'Your code').toEqual(['block.weak += 1'])
    await marked(page, 'The test').toEqual(['const weak = MyRc.downgrade(rc)'])
  })
})
