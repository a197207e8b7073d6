import { rmSync } from 'node:fs'
import { siteFolder } from '../../src/workshop/book-server/built-site.ts'
import type { Findings } from '../../src/site/figures/results.ts'
import { requireWholeSite } from '../site.ts'

/** One build, whatever the number of rounds: it is long enough to even out its own noise. */
export async function build(): Promise<Findings> {
  rmSync(siteFolder, { recursive: true, force: true })
  const start = performance.now()
  await requireWholeSite()
  const value = Math.round(performance.now() - start) * 1e6
  return { figures: { 'site.build': { value, unit: 'ns' } } }
}
