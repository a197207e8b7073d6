import { solutionSource } from '../../src/catalogue/catalogue.ts'
import { besideVitest } from '../beside-vitest.ts'
import { bin, runJob } from '../processes.ts'
import type { Findings } from '../../src/site/figures/results.ts'
import { bestOf } from '../rounds.ts'
import { requireBrowser, requireWholeSite } from '../site.ts'

const RUNS_PER_ROUND = 3

export async function page(rounds = 2): Promise<Findings> {
  const browser = requireBrowser()
  await requireWholeSite()
  return besideVitest(({ exercise, cold }) => {
    const path = exercise.pagePath.replace(/\.md$/, '.html')
    const runs = (): Record<'first' | 'rerun', number> =>
      runJob('page', bin, browser, path, solutionSource(exercise), String(RUNS_PER_ROUND))
    return { figures: bestOf(rounds, 'ns', { page: () => ({ ...runs(), vitest: cold() }) }) }
  })
}
