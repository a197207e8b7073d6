// What a check gives back. It is plain data, so it can cross to a page or into a report.

export const statuses = ['passed', 'failed', 'error', 'timeout', 'missing'] as const
export type Status = (typeof statuses)[number]

/** Where to look. */
export interface Place {
  /** A line of the learner's file. */
  line?: number
  /** Known for syntax errors only. */
  column?: number
  /** The line of the graded tests that was running. */
  testLine?: { file: string; line: number }
}

export interface Failure extends Place {
  message: string
  /** Lines that start with `-` were expected, and those with `+` were received. */
  diff?: string
}

export interface TestResult {
  name: string
  /** The names of the `describe` blocks around it, from the outside in. */
  groups: string[]
  /** The earlier stage that it is inherited from. */
  from?: string
  status: 'passed' | 'failed' | 'not-run'
  failure?: Failure
  /** The start of what it printed. */
  output: string
}

const statusOfProblem = {
  'missing-file': 'missing',
  'empty-file': 'missing',
  'unreadable-file': 'error',
  syntax: 'error',
  'forbidden-import': 'error',
  'missing-export': 'error',
  load: 'error',
  exit: 'error',
  crash: 'error',
  output: 'error',
  memory: 'error',
  loop: 'timeout',
  stuck: 'timeout',
  overflow: 'failed',
  'no-tests': 'failed',
} as const satisfies Record<string, Status>

export type ProblemKind = keyof typeof statusOfProblem

export function isProblemKind(kind: unknown): kind is ProblemKind {
  return typeof kind === 'string' && Object.hasOwn(statusOfProblem, kind)
}

/** Whatever kept the tests from running to their end. */
export interface Problem extends Place {
  kind: ProblemKind
  message: string
  /** The test that was running. */
  test?: string
}

/** Why there is nothing to run. */
export interface Refused {
  problem: Problem
}

export interface Verdict {
  status: Status
  passed: number
  /** 0 if the tests could not be loaded. */
  total: number
  tests: TestResult[]
  problem?: Problem
  /** The start of what was printed before the first test. */
  output: string
}

/** A run reports as it goes, so that whoever has to kill it knows how far it came. */
export type RunEvent =
  | { type: 'loading' }
  | { type: 'collected'; tests: Pick<TestResult, 'name' | 'groups'>[] }
  | { type: 'started'; index: number; timeLimitMs?: number }
  | { type: 'output'; text: string }
  | { type: 'finished'; failure?: Failure }
  | { type: 'ended'; problem?: Problem }

export function verdictOf(events: RunEvent[]): Verdict {
  const beforeTests = { output: '' }
  let tests: TestResult[] = []
  let current: TestResult | undefined
  let problem: Problem | undefined

  for (const event of events) {
    if (event.type === 'collected') {
      tests = event.tests.map((test) => ({
        ...test,
        ...originOf(test),
        status: 'not-run',
        output: '',
      }))
    } else if (event.type === 'started') {
      current = tests[event.index]
    } else if (event.type === 'output') {
      const printer = current ?? beforeTests
      printer.output += event.text
    } else if (event.type === 'finished' && current) {
      current.status = event.failure ? 'failed' : 'passed'
      if (event.failure) current.failure = event.failure
    } else if (event.type === 'ended') {
      problem = event.problem
      if (problem && current?.status === 'not-run') {
        problem = { ...problem, test: current.name }
        current.status = 'failed'
      }
      break
    }
  }

  if (tests.length === 0) {
    problem ??= { kind: 'no-tests', message: 'No test ran, so nothing shows that the code works.' }
  }
  const passed = tests.filter((test) => test.status === 'passed').length
  const outcome = passed === tests.length ? 'passed' : 'failed'
  return {
    status: problem ? statusOfProblem[problem.kind] : outcome,
    passed,
    total: tests.length,
    tests,
    ...(problem && { problem }),
    output: beforeTests.output,
  }
}

/** `inheritTests`, in the chapters, names the group. */
function originOf({ groups }: Pick<TestResult, 'groups'>): Pick<TestResult, 'from'> {
  const from = /^from ([a-z0-9-]+)$/.exec(groups[0] ?? '')?.[1]
  return from ? { from } : {}
}

/** The verdict on a file that never got to run. */
export function refusal(problem: Problem): Verdict {
  return verdictOf([{ type: 'ended', problem }])
}
