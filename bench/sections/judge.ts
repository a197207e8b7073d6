// Not a measurement, but the book takes all its figures from one file.
import { readFileSync } from 'node:fs'
import { parseRecording, RECORDING_PATH } from '../../chapters/rust-judge/recording.ts'
import type { Figure, Findings } from '../../src/site/figures/results.ts'

export function judge(): Findings {
  const scripts = parseRecording(readFileSync(RECORDING_PATH, 'utf8'))
  const names = scripts.flatMap(({ steps }) => steps.map(([name]) => name))
  const count = (value: number): Figure => ({ value, unit: 'count' })
  return {
    figures: {
      'judge.operations': count(names.length),
      'judge.kinds': count(new Set(names).size),
      'judge.scripts': count(scripts.length),
    },
  }
}
