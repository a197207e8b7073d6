import type { Findings } from '../../src/site/figures/results.ts'
import { runJob } from '../processes.ts'
import { bestOf } from '../rounds.ts'

const MODES = ['unwatched', 'watcherOff', 'watcherEnded', 'stackFloor', 'watched']

export function leaks(rounds = 5): Findings {
  const measures = MODES.map((mode) => [mode, () => runJob('leaks', mode)])
  return { figures: bestOf(rounds, 'ns', Object.fromEntries(measures)) }
}
