import type { Findings } from '../../src/site/figures/results.ts'
import { bestOf, everySubject } from '../rounds.ts'

export function speed(rounds = 7): Findings {
  return { figures: bestOf(rounds, 'ns', everySubject('speed')) }
}
