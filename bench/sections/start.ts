import { join } from 'node:path'
import { listChapters } from '../../src/catalogue/catalogue.ts'
import { packageRoot } from '../../src/catalogue/package-root.ts'
import { bin, runJob } from '../processes.ts'
import type { Findings } from '../../src/site/figures/results.ts'
import { bestOf } from '../rounds.ts'
import { requireBrowser, requireWholeSite } from '../site.ts'

export async function start(rounds = 2): Promise<Findings> {
  const browser = requireBrowser()
  await requireWholeSite()
  const paths = listChapters().map(({ folder }) => `chapters/${folder}/`)
  const opening = (...server: string[]): Record<string, number> =>
    runJob('opening', browser, paths.join(','), ...server)
  const figures = bestOf(rounds, 'ns', {
    built: () => opening(bin, 'book'),
    start: () => opening('--import', 'tsx', join(packageRoot, 'scripts/start.ts')),
  })
  return { figures }
}
