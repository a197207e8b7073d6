// Not a measurement, but the book takes all its figures from one file.
import { readFileSync } from 'node:fs'
import { parseRecording, RECORDING_PATH } from '../../chapters/rust-judge/recording.ts'
import { CELL_OPERATION_NAMES, CELL_RECORDING_PATH } from '../../scripts/rust-judge/cell-scripts.ts'
import type { Figure, Findings } from '../../src/site/figures/results.ts'

export function judge(): Findings {
  return {
    figures: {
      ...figuresOf('judge', RECORDING_PATH),
      ...figuresOf('judge.cells', CELL_RECORDING_PATH, CELL_OPERATION_NAMES),
    },
  }
}

function figuresOf(prefix: string, path: string, operations?: string[]): Record<string, Figure> {
  const scripts = parseRecording(readFileSync(path, 'utf8'), operations)
  const names = scripts.flatMap(({ steps }) => steps.map(([name]) => name))
  const count = (value: number): Figure => ({ value, unit: 'count' })
  return {
    [`${prefix}.operations`]: count(names.length),
    [`${prefix}.kinds`]: count(new Set(names).size),
    [`${prefix}.scripts`]: count(scripts.length),
  }
}
