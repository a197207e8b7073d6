import { runJob } from '../processes.ts'
import type { Findings } from '../../src/site/figures/results.ts'

export function peers(): Findings {
  const tried = ['ours', 'isograph', 'box', 'effect']
  return { features: Object.fromEntries(tried.map((name) => [name, runJob('probes', name)])) }
}
