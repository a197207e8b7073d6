import type { Findings } from '../../src/site/figures/results.ts'
import { bestOf, everySubject } from '../rounds.ts'

export function memory(rounds = 1): Findings {
  return { figures: bestOf(rounds, 'bytes', everySubject('memory')) }
}
