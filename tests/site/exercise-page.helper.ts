// What a learner does on an exercise's page.
import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../../src/catalogue/catalogue.ts'
import { patiently } from './browser.ts'

export function exerciseNamed(id: string) {
  const exercise = listExercises().find((it) => it.id === id)!
  const path = `/${exercise.pagePath.replace(/md$/, 'html')}`
  return { path, starter: starterSource(exercise), solution: solutionSource(exercise) }
}

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name })
export const editor = (page: Page) => page.getByRole('textbox', { name: 'Your answer' })
export const summary = (page: Page) => page.locator('#run-the-tests').getByRole('status')
export const firstFailure = (page: Page) => page.locator('.test-results > :first-child')
export const textOf = (locator: Locator) => expect.poll(() => locator.innerText(), patiently)

export async function write(page: Page, source: string) {
  await editor(page).press('Control+a')
  await page.keyboard.insertText(source)
}

/** The status and the score, once the run that is under way has ended. */
export async function verdict(page: Page) {
  const ended = summary(page).and(page.locator('[data-status]:not(.stale)'))
  return ended.evaluate(({ dataset }) => `${dataset.status} ${dataset.passed}/${dataset.total}`)
}

export async function run(page: Page, source: string) {
  await write(page, source)
  await page.keyboard.press('Control+Enter')
  return verdict(page)
}

/** Leaves a worker waiting for its script, which spares a test the seconds that it takes to start. */
export const withhold = (page: Page, worker: 'types' | 'compiler') =>
  page.route(`**/tools/${worker}.*.js`, () => {})
export const withoutTypes = { before: (page: Page) => withhold(page, 'types') }

/** Whether all of it is on the screen, with nothing over its middle. */
export function isInView(locator: Locator) {
  return locator.evaluate((element) => {
    const { top, bottom, left, right } = element.getBoundingClientRect()
    const middle = document.elementFromPoint((left + right) / 2, (top + bottom) / 2)
    return top >= 0 && bottom <= innerHeight && right <= innerWidth && element.contains(middle)
  })
}
