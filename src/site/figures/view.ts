import type { Figure } from './results.ts'

/** A table, or a bar chart that reads as one. Text between backticks is code. */
export type View =
  | { kind: 'table'; title: string; head: string[]; rows: string[][] }
  | { kind: 'chart'; title: string; bars: Bar[]; baseline: string }

export interface Bar {
  label: string
  figure: Figure
  /** To the chart's first bar, which `baseline` names. */
  ratio: number
  ours: boolean
}
