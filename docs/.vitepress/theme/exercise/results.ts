// What the page makes of a verdict: its summary, its folds and its marks.
import type { Entry } from '../../../../src/runner/report/arrange.ts'
import type { Verdict } from '../../../../src/runner/verdict.ts'
import { summary } from '../../../../src/runner/report/wording.ts'
import type { Mark } from '../editor/mark.ts'
import type { Summary } from './use-job.ts'

export interface Group {
  /** The outermost `describe`, or '' for tests in none. */
  name: string
  entries: Entry[]
}

export function summaryOf(verdict: Verdict): Summary {
  const { status, passed, total } = verdict
  const text = `${summary(verdict).replace(/^./, (first) => first.toUpperCase())}.`
  return { text, status, passed, total }
}

export function groupsOf(entries: Entry[]): Group[] {
  const nameOf = ({ groups }: Entry): string => groups[0] ?? ''
  return [...new Set(entries.map(nameOf))].map((name) => ({
    name,
    entries: entries.filter((entry) => nameOf(entry) === name),
  }))
}

/** `2 failed, 5 passed` */
export function tally(entries: Entry[]): string {
  const words = { failed: 'failed', passed: 'passed', 'not-run': 'not run' }
  return Object.entries(words)
    .flatMap(([status, word]) => {
      const count = entries.filter((entry) => entry.status === status).length
      return count > 0 ? `${count} ${word}` : []
    })
    .join(', ')
}

/** One wrong count fails many tests, at lines that are right. So only the first failure leads. */
export function marksOf({ tests, problem }: Verdict): Mark[] {
  const [first, ...later] = tests.flatMap(({ failure }) => failure ?? [])
  return [first, problem, ...later].flatMap((failure) => {
    if (failure?.line === undefined) return []
    const { line, message } = failure
    return { line, message, ...(later.includes(failure) && { isLater: true }) }
  })
}
