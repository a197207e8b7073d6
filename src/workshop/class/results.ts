import type { Status } from '../../runner/verdict.ts'

export interface FailedTest {
  /** With the names of its groups in front. */
  name: string
  message: string
}

/** One learner's one exercise. */
export interface Result {
  id: string
  chapter: string
  status: Status
  passed: number
  total: number
  /** Why it did not pass. */
  reason?: string
  failedTests: FailedTest[]
  /** False for a file that is missing, empty or still the starter. */
  attempted: boolean
}

/** Every learner of a class has the same exercises, in the book's order. */
export interface Learner {
  name: string
  results: Result[]
}
