import { lines } from '../plain-text.ts'
import type { Learner, Result } from '../results.ts'

export function asJson(learners: Learner[]): string {
  const report = {
    version: 1,
    learners: learners.map(({ name, results }) => ({ name, exercises: results.map(entry) })),
  }
  // JSON leaves some controls as they are. It reads our escapes back as the same characters.
  return `${lines(JSON.stringify(report, null, 2))}\n`
}

function entry({ id, status, passed, total, reason, attempted, failedTests }: Result): object {
  return { id, status, passed, total, ...(reason && { reason, attempted, failedTests }) }
}
