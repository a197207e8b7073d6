// A run's events are built in the thread that the learner's code runs in, with built-ins that the
// code may have replaced. So nothing outside that thread takes their shape or order on trust.
import { isProblemKind, type Problem, type RunEvent } from '../verdict.ts'

/** Far above what an honest run sends, and far below what would strain the grader. */
const MAX_CHARS_PER_RUN = 4_000_000
/** No graded test asks for longer. */
const MAX_TEST_MS = 60_000

export const GARBLED: Problem = {
  kind: 'crash',
  message:
    'The tests could not report their results.\n' +
    'Look for code that changes a global, or the prototype of a built-in class.',
}

type Fields = Record<string, unknown>

const isText = (value: unknown): boolean => typeof value === 'string'
const isListOf = (value: unknown, fits: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every(fits)

function isName(value: unknown): boolean {
  const { name, groups } = Object(value) as Fields
  return isText(name) && isListOf(groups, isText)
}

function isFailure(value: unknown): boolean {
  const { message, diff = '', line = 1 } = Object(value) as Fields
  return isText(message) && isText(diff) && Number.isInteger(line)
}

/** Gives a test for the events of one run. Once it has refused one, the run must be stopped. */
export function createEventGuard(firstTest = 0): (event: unknown) => event is RunEvent {
  let loading = false
  let total: number | undefined
  let started = firstTest
  let chars = 0

  function fits({ type, tests, index, timeLimitMs = 0, text, failure, problem }: Fields): boolean {
    switch (type) {
      // Each of the first three starts a clock or sets how often it may, so none can be repeated.
      case 'loading':
        return !loading && (loading = true)
      case 'collected':
        if (total !== undefined || !isListOf(tests, isName)) return false
        total = (tests as unknown[]).length
        return true
      case 'started':
        return index === started++ && started <= (total ?? 0) && Number(timeLimitMs) <= MAX_TEST_MS
      case 'output':
        return isText(text)
      case 'finished':
        return failure === undefined || isFailure(failure)
      case 'ended':
        return problem === undefined || (isFailure(problem) && isProblemKind(Object(problem).kind))
      default:
        return false
    }
  }

  return (event): event is RunEvent => {
    try {
      chars += JSON.stringify(event).length
      return chars <= MAX_CHARS_PER_RUN && fits(Object(event) as Fields)
    } catch {
      // It holds a cycle or a BigInt, and could not be passed on.
      return false
    }
  }
}
