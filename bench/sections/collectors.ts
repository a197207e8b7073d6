import { runJob } from '../processes.ts'
import type { Figures, Findings } from '../../src/site/figures/results.ts'
import { bestOf } from '../rounds.ts'

/** By the name of their figures. The peer runs again, since a ratio holds only within one run. */
const PLAIN_SUBJECTS = {
  unloaded: 'ours',
  loaded: 'loaded',
  used: 'used',
  isographAgain: 'isograph',
}

function plainHandles(rounds: number): Figures {
  const measures = Object.entries(PLAIN_SUBJECTS).map(([name, subject]) => [
    name,
    () => runJob('speed', subject),
  ])
  return bestOf(rounds, 'ns', Object.fromEntries(measures))
}

/** One process builds a ring and collects it, so each run feeds two figures. */
function rings(collector: string, rounds: number): Figures {
  type Run = Record<'build' | 'collect', number>
  const run = (blocks: string): Run => runJob('collectors', collector, blocks)
  let small: Run
  let large: Run
  return bestOf(rounds, 'ns', {
    [`${collector}Build`]() {
      small = run('100000')
      large = run('1000000')
      return { small: small.build, large: large.build }
    },
    [`${collector}Ring`]: () => ({ small: small.collect, large: large.collect }),
  })
}

function worstCase(rounds: number): Figures {
  const step = (blocks: string): number => runJob('collectors', 'walk', blocks)
  return bestOf(rounds, 'ns', { adoptWalk: () => ({ small: step('1000'), large: step('10000') }) })
}

export function collectors(rounds?: number): Findings {
  const figures = {
    ...rings('adopt', rounds ?? 2),
    ...rings('trace', rounds ?? 2),
    ...worstCase(rounds ?? 2),
    ...plainHandles(rounds ?? 4),
  }
  return { figures }
}
