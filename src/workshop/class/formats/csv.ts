import { stringify } from 'csv-stringify/sync'
import { firstLine, oneLine } from '../plain-text.ts'
import type { Learner } from '../results.ts'

export function asCsv(learners: Learner[]): string {
  const rows = learners.flatMap(({ name, results }) =>
    results.map(({ id, chapter, status, passed, total, reason = '' }) => ({
      learner: oneLine(name),
      chapter,
      exercise: id,
      status,
      passed,
      total,
      reason: firstLine(reason),
    })),
  )
  // In much of Europe a spreadsheet splits at semicolons too.
  return stringify(rows, { header: true, escape_formulas: true, quoted_match: ';' })
}
