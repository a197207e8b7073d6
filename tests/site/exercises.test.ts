// The page against the terminal: every exercise gets the same verdict from both.
import type { Page } from 'playwright-core'
import { afterAll, expect, test } from 'vitest'
import { listExercises, solutionSource, starterSource } from '../../src/workshop/catalogue.ts'
import type { Verdict } from '../../src/workshop/engine/verdict.ts'
import { Grader } from '../../src/workshop/grader/grader.ts'
import { inChromium } from './browser.ts'
import { builtPages } from './pages.ts'
import { runnerTests } from './runner.suite.ts'

const grader = new Grader()
afterAll(() => grader.close())

/** What the page should show of a verdict. */
function shown({ status, passed, total, tests }: Verdict) {
  const first = tests.find(({ failure }) => failure)
  return {
    score: `${status} ${passed}/${total}`,
    passing: tests.flatMap((it) => (it.status === 'passed' ? it.name : [])).sort(),
    firstFailure: first && {
      name: first.name,
      message: first.failure!.message,
      line: first.failure!.line,
    },
  }
}

async function runTests(page: Page) {
  await page.getByRole('button', { name: 'Run tests' }).click()
  const summary = page.locator('#run-the-tests [data-status]:not(.stale)')
  return summary.evaluate(({ dataset }) => {
    const nameIn = (row: Element) => row.lastChild!.textContent!.trim()
    const rows = document.querySelectorAll('div.test-row.passed, .test-row.passed > summary')
    const first = document.querySelector('.test-row.leading')
    const line = first?.querySelector('button.failure-place')?.textContent!.match(/\d+/)![0]
    return {
      score: `${dataset.status} ${dataset.passed}/${dataset.total}`,
      passing: [...rows].map(nameIn).sort(),
      firstFailure: first && {
        name: nameIn(first.querySelector('summary')!),
        message: first.querySelector('.failure-message')!.textContent,
        ...(line && { line: Number(line) }),
      },
    }
  })
}

inChromium('the runner', (visitor) => {
  test('every starter fails and every solution passes', { timeout: 600_000 }, async () => {
    const pathOf = ({ pagePath }) => `/${pagePath.replace(/md$/, 'html')}`
    const pages = builtPages()
    const exercises = listExercises().filter(
      (it) => !process.env.BOOK_CHAPTERS || pages.includes(pathOf(it)),
    )
    // One tab follows the links, so that the compiler starts once.
    const page = await visitor.open(pathOf(exercises[0]))

    for (const exercise of exercises) {
      await page
        .getByRole('heading', { level: 1, name: exercise.title.replaceAll('`', '') })
        .waitFor()
      const [inPage, verdict] = await Promise.all([
        runTests(page),
        grader.check(exercise, starterSource(exercise)),
      ])
      expect.soft(verdict.status, exercise.id).toBe('failed')
      expect.soft(inPage, exercise.id).toEqual(shown(verdict))

      await page.getByRole('textbox', { name: 'Your answer' }).press('Control+a')
      await page.keyboard.insertText(solutionSource(exercise))
      expect(await runTests(page), exercise.id).toEqual({
        score: `passed ${verdict.total}/${verdict.total}`,
        passing: verdict.tests.map(({ name }) => name).sort(),
        firstFailure: null,
      })
      if (exercise !== exercises.at(-1)) await page.getByText(/^Next exercise/).click()
    }
  })

  runnerTests(visitor)
})
