import { runJob } from '../processes.ts'
import type { Findings } from '../../src/site/figures/results.ts'
import { bestOf } from '../rounds.ts'

function atBothSizes(name: string): Record<string, number> {
  return { small: runJob('scaling', name, '100000'), large: runJob('scaling', name, '1000000') }
}

export function scaling(rounds = 3): Findings {
  const measures = { chain: () => atBothSizes('chain'), heap: () => atBothSizes('heap') }
  return { figures: bestOf(rounds, 'ns', measures) }
}
