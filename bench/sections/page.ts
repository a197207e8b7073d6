import { isFresh } from '../../docs/.vitepress/pages/freshness.ts'
import { solutionSource } from '../../src/catalogue/catalogue.ts'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'
import { locateChromium } from '../../scripts/site/chromium.ts'
import { besideVitest } from '../beside-vitest.ts'
import { bin, runJob } from '../processes.ts'
import type { Findings } from '../results.ts'
import { bestOf } from '../rounds.ts'

const RUNS_PER_ROUND = 3

/** The browser to measure in. It throws unless the section can be measured. */
export function prepareForPage(): string {
  const browser = locateChromium()
  if (!browser) {
    throw new Error('The section "page" needs Chromium. Install it, or set CHROMIUM_PATH.')
  }
  if (isFresh(siteFolder)) return browser
  throw new Error('The section "page" measures the built site, which is stale. Run: npm run build')
}

export function page(rounds = 2): Findings {
  const browser = prepareForPage()
  return besideVitest(({ exercise, cold }) => {
    const path = exercise.pagePath.replace(/\.md$/, '.html')
    const rerun = (): number =>
      runJob('page', bin, browser, path, solutionSource(exercise), String(RUNS_PER_ROUND))
    return { figures: bestOf(rounds, 'ns', { page: () => ({ rerun: rerun(), vitest: cold() }) }) }
  })
}
