import { growthCases } from '../../src/site/figures/growth.ts'
import type { Figures, Findings } from '../../src/site/figures/results.ts'
import { runJob } from '../processes.ts'
import { bestOf } from '../rounds.ts'

type Cost = Record<'time' | 'peak', number>

/** Each process gives a time and a size, so all of them run before the best of each is taken. */
function atBothSizes(name: string, n: number, rounds: number): Figures {
  const cost = (size: number): Cost => runJob('growth', name, String(size))
  const runs = Array.from({ length: rounds }, () => ({ small: cost(n), large: cost(10 * n) }))
  const least = (size: 'small' | 'large', what: keyof Cost): number =>
    Math.min(...runs.map((run) => run[size][what]))
  return {
    ...bestOf(1, 'ns', {
      [name]: () => ({ smallTime: least('small', 'time'), largeTime: least('large', 'time') }),
    }),
    ...bestOf(1, 'bytes', {
      [name]: () => ({ smallPeak: least('small', 'peak'), largePeak: least('large', 'peak') }),
    }),
  }
}

export function growth(rounds = 2): Findings {
  const cases = Object.entries(growthCases).map(([name, { n }]) => atBothSizes(name, n, rounds))
  return { figures: Object.assign({}, ...cases) as Figures }
}
