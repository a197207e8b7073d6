// Times runs on an exercise's page, as `book` serves it: page.js <bin> <browser> <path> <answer> <runs>
import { chromium, type Page } from 'playwright-core'
import { withBook } from './book-server.ts'

/** Nobody reaches the button in less. */
const PAUSE_MS = 400
/** Nor reads a task in less. */
const READING_MS = 15_000

type Arguments = [bin: string, browser: string, path: string, answer: string, runs: string]
const [bin, executablePath, path, answer, runs] = process.argv.slice(2) as Arguments

/** Runs in the page. Milliseconds from the click until the frame that shows the verdict. */
async function clickToVerdict(button: HTMLElement): Promise<number> {
  const summary = document.querySelector<HTMLElement>('.run-summary')!
  const answered = new Promise<void>((resolve) => {
    const observer = new MutationObserver(() => {
      if (!summary.dataset.status) return
      observer.disconnect()
      resolve()
    })
    observer.observe(summary, { attributeFilter: ['data-status'] })
  })
  const start = performance.now()
  button.click()
  await answered
  await new Promise(requestAnimationFrame)
  const elapsed = performance.now() - start
  if (summary.dataset.status !== 'passed')
    throw new Error(`The solution fails: ${summary.innerText}`)
  return elapsed
}

async function editAndRun(page: Page, edit: number): Promise<number> {
  await page.locator('.cm-content').fill(`${answer}export const edit${edit} = true\n`)
  await page.waitForTimeout(PAUSE_MS)
  return page.getByRole('button', { name: 'Run tests' }).evaluate(clickToVerdict)
}

const browser = await chromium.launch({ executablePath })
try {
  await withBook([bin, 'book'], async (address) => {
    const page = await browser.newPage()
    await page.goto(address + path)
    await page.waitForTimeout(READING_MS)
    const first = await editAndRun(page, 0)
    await page.getByText('No type errors').waitFor()

    const times: number[] = []
    while (times.length < Number(runs)) times.push(await editAndRun(page, times.length + 1))
    console.log(JSON.stringify({ first: first * 1e6, rerun: Math.min(...times) * 1e6 }))
  })
} finally {
  await browser.close()
}
