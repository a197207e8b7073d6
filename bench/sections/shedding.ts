// Chapter 10: the snapshots before and after it, beside the library.
import type { Findings } from '../../src/site/figures/results.ts'
import { runJob } from '../processes.ts'
import { bestOf } from '../rounds.ts'

function steps(job: string): Parameters<typeof bestOf>[2] {
  return {
    before: () => runJob(job, 'before'),
    after: () => runJob(job, 'after'),
    library: () => runJob(job, 'ours'),
  }
}

export function shedding(rounds = 7): Findings {
  const times = bestOf(rounds, 'ns', steps('speed'))
  return { figures: { ...times, ...bestOf(1, 'bytes', steps('memory')) } }
}
