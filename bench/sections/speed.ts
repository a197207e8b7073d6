import type { Findings } from '../../src/site/figures/results.ts'
import { runJob } from '../processes.ts'
import { buildReleased } from '../released.ts'
import { bestOf, everySubject } from '../rounds.ts'

export function speed(rounds = 7): Findings {
  const measures = everySubject('speed')
  if (buildReleased()) measures.released = () => runJob('speed', 'released')
  return { figures: bestOf(rounds, 'ns', measures) }
}
