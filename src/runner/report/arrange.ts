// Which failure to show first, in the terminal and in the page.
import type { Failure, TestResult, Verdict } from '../verdict.ts'

/** A test with its place in the run. One that was stopped has the run's problem as its failure. */
export interface Entry extends TestResult {
  index: number
}

export interface Arrangement {
  /** The first failure, then the test in which the run was stopped. */
  leading: Entry[]
  /** A problem that belongs to no test, such as a syntax error. */
  problem?: Failure
  others: Entry[]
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
