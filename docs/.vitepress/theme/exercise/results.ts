// Sorts a verdict into what the page shows first, what it folds away and what it marks.
import type { Failure, TestResult, Verdict } from '../../../../src/runner/verdict.ts'
import { summary } from '../../../../src/runner/report/wording.ts'
import type { Mark } from '../editor/mark.ts'
import type { Summary } from './use-job.ts'

/** A test with its place in the run. One that was stopped has the run's problem as its failure. */
export interface Entry extends TestResult {
  index: number
}

export interface Group {
  /** The outermost `describe`, or '' for tests in none. */
  name: string
  entries: Entry[]
}

export interface Arrangement {
  /** The first failure, then the test in which the run was stopped. */
  leading: Entry[]
  /** A problem that belongs to no test, such as a syntax error. */
  problem?: Failure
  others: Entry[]
}

export function summaryOf(verdict: Verdict): Summary {
  const { status, passed, total } = verdict
  const text = `${summary(verdict).replace(/^./, (first) => first.toUpperCase())}.`
  return { text, status, passed, total }
}

export function arrange({ tests, problem }: Verdict): Arrangement {
  const first = tests.findIndex(({ failure }) => failure)
  const stopped = tests.findIndex(({ status, failure }) => status === 'failed' && !failure)
  const entries = tests.map((test, index): Entry => {
    return index === stopped ? { ...test, index, failure: problem } : { ...test, index }
  })
  const leads = ({ index }: Entry): boolean => index === first || index === stopped
  return {
    leading: entries.filter(leads),
    problem: stopped === -1 ? problem : undefined,
    others: entries.filter((entry) => !leads(entry)),
  }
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

export function marksOf({ tests, problem }: Verdict): Mark[] {
  return [...tests.map(({ failure }) => failure), problem].flatMap((failure) => {
    if (failure?.line === undefined) return []
    return { line: failure.line, message: failure.message }
  })
}
